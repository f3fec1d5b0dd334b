// The worker that times native Qhull.
#include <libqhull_r/qhull_ra.h>

#include <cstdlib>

#include "serve.h"

static std::size_t run(Cloud& cloud, int dimension, const std::string& job, Stopwatch& stopwatch) {
  const bool delaunay = job == "triangulation" || job == "voronoi";
  // Qhull's defaults, without its warnings. It is not asked to triangulate a hull, since that costs it time.
  std::string options = delaunay ? "qhull d Qbb Qz Pp" : "qhull Pp";
  if (job == "triangulation") options += " Qt";
  // It needs a point strictly inside the halfspaces, and fails if the origin is not one.
  if (job == "halfspaces") options += " H0,0";
  qhT qh;
  int status = 0;
  stopwatch.time([&] {
    qh_zero(&qh, stderr);
    status = qh_new_qhull(&qh, dimension, cloud.size() / dimension, cloud.data(), False, options.data(),
                          nullptr, stderr);
    if (status == 0 && job == "measures") qh_getarea(&qh, qh.facet_list);
    if (status == 0 && job == "voronoi") qh_setvoronoi_all(&qh);
  });
  if (status != 0) std::exit(status);

  // Qz adds a point at infinity.
  const std::size_t count = job == "facets" || job == "halfspaces" ? qh.num_facets : qh.num_vertices - delaunay;
  int unfreedPieces, unfreedBytes;
  qh_freeqhull(&qh, !qh_ALL);
  qh_memfreeshort(&qh, &unfreedPieces, &unfreedBytes);
  return count;
}

int main(int argc, char** argv) { return serve(argc, argv, run); }
