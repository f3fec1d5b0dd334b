// The exact circumradii of simplices, each rounded up to a double. A radius is at most a double just when that is.
import { differenceError } from '../../../predicates/double-double.js';
import { exponentAbove, nextUp, timesPowerOfTwo } from '../../../predicates/float.js';
import { dot } from '../../../predicates/integer-matrix.js';
import { cross } from '../../../predicates/integer-vectors.js';
import { bitLength, edgeVectors, toDouble, toIntegers } from '../../../predicates/integers.js';
import type { TriangulatedSites } from '../sites.js';

const MOST_SLOTS = 1 << 16;

/** On a grid every simplex can tie with the radius, but few have different edges. So radii are cached by their edges. */
export class ExactRadii {
  private readonly sites: TriangulatedSites;
  /** The vectors from the first corner of the simplex in hand to the others. */
  private readonly edges: Float64Array;
  private readonly words: Int32Array;
  /** A slot has the edges of a simplex and then its radius. No simplex has the zeros of an empty slot. */
  private readonly cache: Float64Array;
  private readonly slotCount: number;

  constructor(sites: TriangulatedSites) {
    const { dimension, count } = sites.cloud;
    this.sites = sites;
    this.edges = new Float64Array(dimension * dimension);
    this.words = new Int32Array(this.edges.buffer);
    this.slotCount = Math.min(MOST_SLOTS, 1 << Math.min(30, exponentAbove(count)));
    this.cache = new Float64Array(this.slotCount * (this.edges.length + 1));
  }

  of(simplex: number): number {
    const { edges, words, cache } = this;
    if (!this.readEdges(simplex)) return this.compute(simplex);
    let hash = 0;
    for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i], 0x9e3779b1);
    const slot = ((hash >>> 16) & (this.slotCount - 1)) * (edges.length + 1);
    let equal = 0;
    while (equal < edges.length && cache[slot + equal] === edges[equal]) equal++;
    if (equal < edges.length) {
      cache.set(edges, slot);
      cache[slot + edges.length] = this.compute(simplex);
    }
    return cache[slot + edges.length];
  }

  /** False if an edge would be rounded. */
  private readEdges(simplex: number): boolean {
    const { corners, cloud } = this.sites;
    const { coordinates, dimension } = cloud;
    const first = simplex * (dimension + 1);
    for (let edge = 0; edge < dimension; edge++) {
      for (let axis = 0; axis < dimension; axis++) {
        const from = coordinates[corners[first] * dimension + axis];
        const to = coordinates[corners[first + edge + 1] * dimension + axis];
        if (differenceError(to, from) !== 0) return false;
        this.edges[edge * dimension + axis] = to - from;
      }
    }
    return true;
  }

  private compute(simplex: number): number {
    const { corners, cloud } = this.sites;
    const size = cloud.dimension + 1;
    const { integers, exponent } = toIntegers(cloud.gather(corners, simplex * size, size));
    const edges = edgeVectors(integers, cloud.dimension);
    const [vector, determinant] = cloud.dimension === 2 ? triangleCentre(edges) : tetrahedronCentre(edges);
    return rootRoundedUp(dot(vector, vector), determinant * determinant, exponent - 1);
  }
}

/** From the first corner, the circumcentre lies at the vector over twice the determinant. */
type Centre = [vector: bigint[], determinant: bigint];

function triangleCentre([u, v]: bigint[][]): Centre {
  const uu = dot(u, u);
  const vv = dot(v, v);
  return [[uu * v[1] - vv * u[1], vv * u[0] - uu * v[0]], u[0] * v[1] - u[1] * v[0]];
}

function tetrahedronCentre([u, v, w]: bigint[][]): Centre {
  const [uu, vv, ww] = [dot(u, u), dot(v, v), dot(w, w)];
  const [vw, wu, uv] = [cross(v, w), cross(w, u), cross(u, v)];
  return [vw.map((entry, axis) => uu * entry + vv * wu[axis] + ww * uv[axis]), dot(u, vw)];
}

/** The least double that is at least √(numerator / denominator) · 2^exponent, or Infinity. */
function rootRoundedUp(numerator: bigint, denominator: bigint, exponent: number): number {
  const isEnough = (root: number): boolean => {
    const { integers, exponent: own } = toIntegers([root]);
    const square = integers[0] * integers[0] * denominator;
    const shift = BigInt(2 * (own - exponent));
    return shift >= 0n ? square << shift >= numerator : square >= numerator << -shift;
  };
  const half = (bitLength(numerator) - bitLength(denominator)) >> 1;
  // The estimate is off by under two roundings, so one step down from it is not above the answer.
  const estimate = Math.sqrt(toDouble(numerator, denominator, -2 * half));
  let root = timesPowerOfTwo(estimate * (1 - 2 ** -53), half + exponent);
  while (root < Infinity && !isEnough(root)) root = nextUp(root);
  return root;
}
