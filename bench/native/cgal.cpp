// The worker that times CGAL.
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/convex_hull_3.h>

#include "serve.h"

using Mesh = CGAL::Surface_mesh<CGAL::Epick::Point_3>;

// Inserting a range sorts it in space first, which is CGAL's fast way.
template <class Triangulation, class Points>
static std::size_t triangulate(const Points& points, Stopwatch& stopwatch) {
  Triangulation triangulation;
  stopwatch.time([&] { triangulation.insert(points.begin(), points.end()); });
  return triangulation.number_of_vertices();
}

static std::size_t build2(const Cloud& cloud, bool delaunay, Stopwatch& stopwatch) {
  std::vector<CGAL::Epick::Point_2> points, polygon;
  points.reserve(cloud.size() / 2);
  for (std::size_t at = 0; at < cloud.size(); at += 2) points.emplace_back(cloud[at], cloud[at + 1]);
  if (delaunay) return triangulate<CGAL::Delaunay_triangulation_2<CGAL::Epick>>(points, stopwatch);
  stopwatch.time([&] { CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(polygon)); });
  return polygon.size();
}

// The mesh may keep points that lie within a face or an edge. At an extreme point, three or more edges are folded.
static bool isExtreme(const Mesh& mesh, Mesh::Vertex_index vertex) {
  const auto head = [&](Mesh::Halfedge_index edge) { return mesh.point(mesh.target(edge)); };
  int folds = 0;
  for (const auto edge : mesh.halfedges_around_target(mesh.halfedge(vertex))) {
    const auto twin = mesh.opposite(edge);
    folds += !CGAL::coplanar(head(edge), head(twin), head(mesh.next(edge)), head(mesh.next(twin)));
    if (folds == 3) return true;
  }
  return false;
}

static std::size_t build3(const Cloud& cloud, bool delaunay, Stopwatch& stopwatch) {
  std::vector<CGAL::Epick::Point_3> points;
  points.reserve(cloud.size() / 3);
  for (std::size_t at = 0; at < cloud.size(); at += 3) points.emplace_back(cloud[at], cloud[at + 1], cloud[at + 2]);
  if (delaunay) return triangulate<CGAL::Delaunay_triangulation_3<CGAL::Epick>>(points, stopwatch);
  Mesh mesh;
  stopwatch.time([&] { CGAL::convex_hull_3(points.begin(), points.end(), mesh); });
  std::size_t extreme = 0;
  for (const auto vertex : mesh.vertices()) extreme += isExtreme(mesh, vertex);
  return extreme;
}

int main(int argc, char** argv) {
  return serve(argc, argv, [](const Cloud& cloud, int dimension, const std::string& job, Stopwatch& stopwatch) {
    const bool delaunay = job == "triangulation";
    return dimension == 2 ? build2(cloud, delaunay, stopwatch) : build3(cloud, delaunay, stopwatch);
  });
}
