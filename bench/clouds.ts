// Reshapes flat coordinates for the benchmarks.
/** Views of the consecutive clouds in one array. */
export function splitClouds(coordinates: Float64Array, cloudLength: number): Float64Array[] {
  return Array.from({ length: coordinates.length / cloudLength }, (_, cloud) =>
    coordinates.subarray(cloud * cloudLength, (cloud + 1) * cloudLength),
  );
}

/** A 3-d cloud as tuples. */
export function toTriples(cloud: Float64Array): [number, number, number][] {
  return Array.from({ length: cloud.length / 3 }, (_, i) => [cloud[3 * i], cloud[3 * i + 1], cloud[3 * i + 2]]);
}
