// Sibson's weights: the areas that the query's cell would take from the cells of its natural neighbours.
//
// No circumcentre is constructed. With I for the determinant of `incircle` and A for twice a triangle's area, the
// Voronoi edge of a piece has the length |site − other| · I(site, other, inner, outer) / 2·A(site, other,
// inner)·A(site, other, outer). The apex of the fan is I(site, other, before, query) / 2·|site − other|·A(site, before,
// query) away from it. So the area of a piece is an eighth of two I over three A.
import { powerOfTwo, ROUNDOFF, UNDERFLOW } from '../../../predicates/float.js';
import { determinant, dot } from '../../../predicates/integer-matrix.js';
import { absolute, bitLength, toDouble, toIntegers } from '../../../predicates/integers.js';
import type { MeshFrame } from '../frame.js';
import type { Barycentric } from './barycentric.js';
import { WEIGHT_TOLERANCE, type Blend } from './blend.js';
import { BEFORE, CavityFans, INNER, OTHER, OUTER, PIECE_SIZE, SITE, type Triangles } from './cavity-fans.js';
import { AREA_ERROR, doubledAreaOf, measureIncircle } from './measures.js';

/** The place of the query among the points of a piece. */
const QUERY = PIECE_SIZE;
/** The relative error of a piece's area, apart from that of its I: three areas and four roundings. */
const PIECE_ERROR = 3 * AREA_ERROR + 5 * ROUNDOFF;

export class Sibson {
  private readonly fans: CavityFans;
  /** The points of one piece and then the query, times the frame's scale. */
  private readonly scaled = new Float64Array(2 * (PIECE_SIZE + 1));
  /** The two I of a piece, each followed by its error. */
  private readonly measures = new Float64Array(4);

  /** The mesh is an unweighted Delaunay triangulation of full rank in the plane. `linear` shares the query and the blend. */
  constructor(
    mesh: Triangles,
    private readonly frame: MeshFrame,
    private readonly query: Float64Array,
    private readonly blend: Blend,
    private readonly linear: Barycentric,
  ) {
    this.fans = new CavityFans(mesh, query);
  }

  /** The triangle holds the query. Toward the hull the weights tend to the linear ones of its edge. */
  weigh(triangle: number): void {
    if (this.linear.weighAtCorner(triangle)) return;
    if (this.fans.isOnHull(triangle)) return this.linear.weigh(triangle);
    this.fans.trace(triangle);
    if (!this.estimate(false) && !this.estimate(true)) this.weighExactly();
  }

  /** Each piece has an entry of its own in the blend. False if the weights are not proven accurate. */
  private estimate(inDoubleDouble: boolean): boolean {
    const { scaled, measures, query, blend } = this;
    const { projection, scale } = this.frame;
    const { pieces, end } = this.fans;
    blend.resize(end / PIECE_SIZE);
    scaled[2 * QUERY] = scale * query[0];
    scaled[2 * QUERY + 1] = scale * query[1];
    let error = 0;
    for (let piece = 0, at = 0; at < end; piece++, at += PIECE_SIZE) {
      for (let k = 0; k < PIECE_SIZE; k++) {
        const site = pieces[at + k];
        scaled[2 * k] = site < 0 ? scaled[2 * QUERY] : scale * projection[2 * site];
        scaled[2 * k + 1] = site < 0 ? scaled[2 * QUERY + 1] : scale * projection[2 * site + 1];
      }
      measureIncircle(scaled, OTHER, INNER, OUTER, SITE, inDoubleDouble, measures, 0);
      measureIncircle(scaled, OTHER, BEFORE, QUERY, SITE, inDoubleDouble, measures, 2);
      const areas =
        doubledAreaOf(scaled, SITE, OTHER, INNER) *
        doubledAreaOf(scaled, SITE, OTHER, OUTER) *
        doubledAreaOf(scaled, SITE, BEFORE, QUERY);
      const product = measures[0] * measures[2];
      const productError = measures[1] * (measures[2] + measures[3]) + measures[0] * measures[3] + UNDERFLOW;
      blend.sites[piece] = pieces[at + SITE];
      blend.weights[piece] = product / areas;
      error += (productError + PIECE_ERROR * product) / areas;
    }
    // An area that was too small to tell has made the error infinite.
    return error < Infinity && error <= WEIGHT_TOLERANCE * blend.total();
  }

  /** The determinants are exact, and each piece is rounded once. One power of two brings the largest to about 1. */
  private weighExactly(): void {
    const { blend } = this;
    const exponents: number[] = [];
    for (let piece = 0; piece < blend.count; piece++) {
      const { numerator, denominator, exponent } = this.exactArea(piece * PIECE_SIZE);
      const size = bitLength(numerator) - bitLength(denominator);
      blend.weights[piece] = toDouble(numerator, denominator, -size);
      exponents.push(numerator === 0n ? -Infinity : size + exponent);
    }
    const largest = exponents.reduce((most, exponent) => Math.max(most, exponent));
    exponents.forEach((exponent, piece) => (blend.weights[piece] *= powerOfTwo(Math.max(exponent - largest, -1074))));
  }

  /** Eight times the area of a piece is numerator / denominator · 2^exponent. */
  private exactArea(at: number): { numerator: bigint; denominator: bigint; exponent: number } {
    const { projection } = this.frame;
    const [x, y] = this.query;
    const coordinates: number[] = [];
    for (const site of this.fans.pieces.subarray(at, at + PIECE_SIZE)) {
      coordinates.push(site < 0 ? x : projection[2 * site], site < 0 ? y : projection[2 * site + 1]);
    }
    const { integers, exponent } = toIntegers([...coordinates, x, y]);
    const [other, inner, outer, before, query] = [OTHER, INNER, OUTER, BEFORE, QUERY].map((point) => {
      const edge = [integers[2 * point] - integers[2 * SITE], integers[2 * point + 1] - integers[2 * SITE + 1]];
      return [...edge, dot(edge, edge)];
    });
    const cross = (a: bigint[], b: bigint[]): bigint => a[0] * b[1] - a[1] * b[0];
    return {
      numerator: absolute(determinant([other, inner, outer]) * determinant([other, before, query])),
      denominator: absolute(cross(other, inner) * cross(other, outer) * cross(before, query)),
      exponent: 2 * exponent,
    };
  }
}
