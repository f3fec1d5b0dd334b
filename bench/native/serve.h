// The native side of the protocol that ../timing.ts describes.
#pragma once

#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Cloud = std::vector<double>;

// Sums the time of the hulls alone: converting the input, counting vertices and freeing memory stay outside it.
struct Stopwatch {
  double milliseconds = 0;

  template <class Work>
  void time(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    milliseconds += std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  }
};

// `build(cloud, dimension, job, stopwatch)` makes one hull or triangulation, and returns how many vertices it has.
template <class Build>
int serve(int argc, char** argv, Build build) {
  if (argc != 6) {
    std::cerr << "Usage: " << argv[0] << " FILE DIMENSION COUNT JOB SHAPE\n";
    return 2;
  }
  const int dimension = std::stoi(argv[2]);
  const std::string job = argv[4];
  std::ifstream file(argv[1], std::ios::binary);
  std::vector<Cloud> clouds;
  Cloud next(dimension * std::stoul(argv[3]));
  while (file.read(reinterpret_cast<char*>(next.data()), next.size() * sizeof(double))) clouds.push_back(next);
  if (clouds.empty()) {
    std::cerr << argv[1] << " holds no whole cloud.\n";
    return 2;
  }

  std::cout << "ready" << std::endl;
  for (std::string request; std::getline(std::cin, request);) {
    Stopwatch stopwatch;
    std::size_t vertices = 0;
    for (Cloud& cloud : clouds) vertices += build(cloud, dimension, job, stopwatch);
    std::printf("{\"milliseconds\": %.6f, \"vertices\": %zu}\n", stopwatch.milliseconds, vertices);
    std::fflush(stdout);
  }
  return 0;
}
