// The worker that times CGAL on polygons. ../shapes.ts describes the rows of a cloud.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>

#include "serve.h"

using Structure = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<CGAL::Epick>,
                                                       CGAL::Delaunay_mesh_face_base_2<CGAL::Epick>>;
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epick, Structure, CGAL::Exact_predicates_tag>;

// As in ../jobs/meshing.ts.
constexpr double MIN_ANGLE = 28;

// The even-odd rule. Every face starts in the domain, and leaves it when the flood reaches it, so that the flag can mark
// the faces that are still to do. CGAL's own mark_domain_in_triangulation is newer than some distributions.
static void markInside(Triangulation& triangulation) {
  for (const auto face : triangulation.all_face_handles()) face->set_in_domain(true);
  std::vector<Triangulation::Face_handle> stack{triangulation.infinite_face()}, beyond, inside;
  for (bool isInside = false; !stack.empty(); isInside = !isInside, stack.swap(beyond)) {
    while (!stack.empty()) {
      const auto face = stack.back();
      stack.pop_back();
      if (!face->is_in_domain()) continue;
      face->set_in_domain(false);
      if (isInside) inside.push_back(face);
      for (int i = 0; i < 3; i++) (face->is_constrained(i) ? beyond : stack).push_back(face->neighbor(i));
    }
  }
  for (const auto face : inside) face->set_in_domain(true);
}

// The criterion is the squared sine of the least angle.
static void refine(Triangulation& triangulation) {
  using Criteria = CGAL::Delaunay_mesh_size_criteria_2<Triangulation>;
  const Criteria criteria(std::pow(std::sin(MIN_ANGLE * CGAL_PI / 180), 2));
  CGAL::Delaunay_mesher_2<Triangulation, Criteria> mesher(triangulation, criteria);
  const bool isDomainMarked = true;
  mesher.init(isDomainMarked);
  mesher.refine_mesh();
}

static std::size_t triangulate(const Cloud& cloud, int, const std::string& job, Stopwatch& stopwatch) {
  std::vector<CGAL::Epick::Point_2> points;
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (std::size_t at = 0, ringStart = 0; at < cloud.size(); at += 3) {
    const std::size_t point = points.size();
    const bool isLast = at + 3 == cloud.size() || cloud[at + 5] != cloud[at + 2];
    points.emplace_back(cloud[at], cloud[at + 1]);
    edges.emplace_back(point, isLast ? ringStart : point + 1);
    if (isLast) ringStart = point + 1;
  }

  Triangulation triangulation;
  stopwatch.time([&] {
    // This form sorts the points in space first, which is CGAL's fast way.
    triangulation.insert_constraints(points.begin(), points.end(), edges.begin(), edges.end());
    markInside(triangulation);
    if (job == "qualityMesh") refine(triangulation);
  });
  std::size_t kept = 0;
  for (const auto face : triangulation.finite_face_handles()) kept += face->is_in_domain();
  return kept;
}

int main(int argc, char** argv) { return serve(argc, argv, triangulate); }
