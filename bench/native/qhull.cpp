// The worker that times native Qhull.
#include <libqhull_r/qhull_ra.h>

#include <cstdlib>

#include "serve.h"

static std::size_t build(Cloud& cloud, int dimension, const std::string& job, Stopwatch& stopwatch) {
  const bool delaunay = job == "delaunay" || job == "simplices" || job == "voronoi";
  // Qhull's defaults, without its warnings. It triangulates only if the job says so, since that costs it time.
  std::string options = delaunay ? "qhull d Qbb Qz Pp" : "qhull Pp";
  if (job == "simplices") options += " Qt";
  qhT qh;
  int status = 0;
  stopwatch.time([&] {
    qh_zero(&qh, stderr);
    status = qh_new_qhull(&qh, dimension, cloud.size() / dimension, cloud.data(), False, options.data(),
                          nullptr, stderr);
    if (status == 0 && job == "volume") qh_getarea(&qh, qh.facet_list);
    if (status == 0 && job == "voronoi") qh_setvoronoi_all(&qh);
  });
  if (status != 0) std::exit(status);

  // Qz adds a point at infinity.
  const std::size_t vertices = qh.num_vertices - delaunay;
  int unfreedPieces, unfreedBytes;
  qh_freeqhull(&qh, !qh_ALL);
  qh_memfreeshort(&qh, &unfreedPieces, &unfreedBytes);
  return vertices;
}

int main(int argc, char** argv) { return serve(argc, argv, build); }
