// The worker that times cdd, in rational arithmetic.
#define GMPRATIONAL
#include <gmp.h>

// cdd.h needs setoper.h before it.
#include <cddlib/setoper.h>

#include <cddlib/cdd.h>

#include <cstdlib>

#include "serve.h"

// cdd writes a point as [1, x1, …, xd], and a halfspace as [b, a1, …, ad] for b + a · x ≥ 0.
static dd_MatrixPtr toMatrix(const Cloud& cloud, int width, bool halfspaces) {
  const int dimension = width - halfspaces;
  const double sign = halfspaces ? -1 : 1;
  const dd_MatrixPtr matrix = dd_CreateMatrix(cloud.size() / width, dimension + 1);
  matrix->representation = halfspaces ? dd_Inequality : dd_Generator;
  matrix->numbtype = dd_Rational;
  for (long row = 0; row < matrix->rowsize; row++) {
    const double* values = &cloud[row * width];
    dd_set_d(matrix->matrix[row][0], halfspaces ? -values[dimension] : 1);
    for (int k = 0; k < dimension; k++) dd_set_d(matrix->matrix[row][k + 1], sign * values[k]);
  }
  return matrix;
}

static std::size_t run(const Cloud& cloud, int width, const std::string& job, Stopwatch& stopwatch) {
  const bool halfspaces = job == "halfspaces";
  const dd_MatrixPtr input = toMatrix(cloud, width, halfspaces);
  dd_PolyhedraPtr polyhedron = nullptr;
  dd_MatrixPtr answer = nullptr;
  stopwatch.time([&] {
    dd_ErrorType error = dd_NoError;
    polyhedron = dd_DDMatrix2Poly(input, &error);
    if (error != dd_NoError) std::exit(1);
    answer = halfspaces ? dd_CopyGenerators(polyhedron) : dd_CopyInequalities(polyhedron);
  });

  // The rows of `linset` are equations or lines.
  const std::size_t count = answer->rowsize - set_card(answer->linset);
  dd_FreeMatrix(answer);
  dd_FreePolyhedra(polyhedron);
  dd_FreeMatrix(input);
  return count;
}

int main(int argc, char** argv) {
  dd_set_global_constants();
  return serve(argc, argv, run);
}
