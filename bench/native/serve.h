// The native side of the protocol that ../runner.ts describes.
#pragma once

#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Cloud = std::vector<double>;

// Sums the time of the jobs alone: converting the input, counting the answer and freeing memory stay outside it.
struct Stopwatch {
  double milliseconds = 0;

  template <class Work>
  void time(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    milliseconds += std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  }
};

// Reads what ../files.ts writes.
inline std::vector<Cloud> readCloudsFile(const char* path) {
  std::ifstream file(path, std::ios::binary);
  std::vector<Cloud> clouds;
  for (double length; file.read(reinterpret_cast<char*>(&length), sizeof length);) {
    Cloud& cloud = clouds.emplace_back(static_cast<std::size_t>(length));
    file.read(reinterpret_cast<char*>(cloud.data()), cloud.size() * sizeof(double));
  }
  return clouds;
}

// `run(cloud, dimension, job, stopwatch)` does the job on one cloud, and returns the size of its answer.
template <class Run>
int serve(int argc, char** argv, Run run) {
  if (argc != 4) {
    std::cerr << "Usage: " << argv[0] << " FILE DIMENSION JOB\n";
    return 2;
  }
  const int dimension = std::stoi(argv[2]);
  const std::string job = argv[3];
  std::vector<Cloud> clouds = readCloudsFile(argv[1]);
  if (clouds.empty()) {
    std::cerr << argv[1] << " holds no cloud.\n";
    return 2;
  }

  std::cout << "ready" << std::endl;
  for (std::string request; std::getline(std::cin, request);) {
    Stopwatch stopwatch;
    std::size_t count = 0;
    for (Cloud& cloud : clouds) count += run(cloud, dimension, job, stopwatch);
    std::printf("{\"milliseconds\": %.6f, \"count\": %zu}\n", stopwatch.milliseconds, count);
    std::fflush(stdout);
  }
  return 0;
}
