// The worker that times voro++ on the volume and the neighbours of every cell in the unit box around the origin.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <voro++/voro++.hh>

#include "serve.h"

static std::size_t run(const Cloud& cloud, int, const std::string& job, Stopwatch& stopwatch) {
  const bool wraps = job == "periodicVolumes";
  const int count = cloud.size() / 3;
  // This is the number of blocks that voro++ would choose for itself.
  const int blocks = 1 + static_cast<int>(std::cbrt(count / voro::optimal_particles));
  const int firstBlockCapacity = 8;
  double volume = 0;
  std::size_t neighborCount = 0;
  stopwatch.time([&] {
    voro::container container(-0.5, 0.5, -0.5, 0.5, -0.5, 0.5, blocks, blocks, blocks, wraps, wraps, wraps,
                              firstBlockCapacity);
    for (int site = 0; site < count; site++) {
      const double* point = &cloud[3 * site];
      container.put(site, point[0], point[1], point[2]);
    }
    voro::voronoicell_neighbor cell;
    std::vector<int> neighbors;
    voro::c_loop_all sites(container);
    for (bool more = sites.start(); more; more = sites.inc()) {
      if (!container.compute_cell(cell, sites)) continue;
      volume += cell.volume();
      cell.neighbors(neighbors);
      // A negative number is a wall of the box.
      neighborCount += std::count_if(neighbors.begin(), neighbors.end(), [](int other) { return other >= 0; });
    }
  });
  if (std::abs(volume - 1) > 1e-6) std::exit(1);
  return neighborCount;
}

int main(int argc, char** argv) { return serve(argc, argv, run); }
