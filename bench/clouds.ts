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

/** The forms in which hullwright can be given a cloud. The last two are for 3-d. */
export const POINT_FORMS = {
  Float64Array: (cloud: Float64Array) => cloud,
  Float32Array: (cloud: Float64Array) => new Float32Array(cloud),
  tuples: toTriples,
  objects: (cloud: Float64Array) => toTriples(cloud).map(([x, y, z]) => ({ x, y, z })),
};

export type PointForm = keyof typeof POINT_FORMS;
