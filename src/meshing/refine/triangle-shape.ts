// The lengths, angles and centres of one triangle at a time, in floating point. They choose points, and never a sign.
import { exponentAbove, powerOfTwo } from '../../../predicates/float.js';
import type { Vertices } from '../vertices.js';

/** Nothing smaller than this share of its own coordinates is refined: it is about a thousand ulps. */
const FINEST = 2 ** -42;
/** Nor anything within as many steps of the least double. */
const LEAST = 2 ** -1064;

export class TriangleShape {
  /** The corners, counter-clockwise. The shortest edge runs from `first` to `second`. */
  first = 0;
  second = 0;
  third = 0;
  /** The place in the triangle of the corner that is opposite the shortest edge. */
  sharpest = 0;
  /** The power of two by which lengths are multiplied, so that their products stay in range. */
  scale = 0.5;
  /** Twice the area, and the squared lengths of the shortest edge and of those from its ends to the third corner. */
  cross = 0.5;
  shortest = 0.5;
  fromFirst = 0.5;
  fromSecond = 0.5;

  private readonly vertices: Vertices;
  private readonly usualScale: number;
  /** A step x, y is (stretch · x + shear · y, rise · y) on square axes in the face's own plane. */
  private readonly stretch: number;
  private readonly shear: number;
  private readonly rise: number;

  /** `largest` is the greatest size of any coordinate. */
  constructor(vertices: Vertices, largest: number) {
    const { x, y } = vertices.tilt ?? { x: 0, y: 0 };
    this.vertices = vertices;
    this.usualScale = scaleFor(largest);
    this.stretch = Math.sqrt(1 + x * x);
    this.shear = (x * y) / this.stretch;
    this.rise = Math.sqrt(1 + y * y - this.shear * this.shear);
  }

  /** The step between two vertices, scaled, along each of the square axes. */
  along(from: number, to: number): number {
    const { scale } = this;
    const { xy } = this.vertices;
    const x = xy[2 * to] * scale - xy[2 * from] * scale;
    return this.stretch * x + this.shear * (xy[2 * to + 1] * scale - xy[2 * from + 1] * scale);
  }

  across(from: number, to: number): number {
    const { xy } = this.vertices;
    return this.rise * (xy[2 * to + 1] * this.scale - xy[2 * from + 1] * this.scale);
  }

  squaredLength(from: number, to: number): number {
    const u = this.along(from, to);
    const v = this.across(from, to);
    return u * u + v * v;
  }

  /** Whether the angle at a vertex, between two others, has a cosine above this one. */
  isCosineAbove(vertex: number, a: number, b: number, cosine: number): boolean {
    const au = this.along(vertex, a);
    const av = this.across(vertex, a);
    const bu = this.along(vertex, b);
    const bv = this.across(vertex, b);
    const dot = au * bu + av * bv;
    return dot * Math.abs(dot) > cosine * Math.abs(cosine) * (au * au + av * av) * (bu * bu + bv * bv);
  }

  load(a: number, b: number, c: number): void {
    this.scale = this.usualScale;
    this.measure(a, b, c);
    if (this.shortest > 2 ** -300) return;
    this.scale = scaleFor(Math.max(this.sizeOf(a), this.sizeOf(b), this.sizeOf(c)));
    this.measure(a, b, c);
  }

  private measure(a: number, b: number, c: number): void {
    const bu = this.along(a, b);
    const bv = this.across(a, b);
    const cu = this.along(a, c);
    const cv = this.across(a, c);
    const ab = bu * bu + bv * bv;
    const ca = cu * cu + cv * cv;
    const bc = (cu - bu) * (cu - bu) + (cv - bv) * (cv - bv);
    this.cross = bu * cv - bv * cu;
    if (ab <= bc && ab <= ca) this.turnTo(2, a, b, c, ab, ca, bc);
    else if (bc <= ca) this.turnTo(0, b, c, a, bc, ab, ca);
    else this.turnTo(1, c, a, b, ca, bc, ab);
  }

  // prettier-ignore
  private turnTo(
    sharpest: number,
    first: number, second: number, third: number,
    shortest: number, fromFirst: number, fromSecond: number,
  ): void {
    this.sharpest = sharpest;
    this.first = first;
    this.second = second;
    this.third = third;
    this.shortest = shortest;
    this.fromFirst = fromFirst;
    this.fromSecond = fromSecond;
  }

  get area(): number {
    return this.cross / 2 / this.scale / this.scale;
  }

  /** Whether the smallest angle has less than this squared sine. */
  isSharperThan(squaredSine: number): boolean {
    return this.cross * this.cross < squaredSine * this.fromFirst * this.fromSecond;
  }

  /** The scaled length under which doubles are too coarse for a mesh near two vertices. */
  finestNear(a: number, b: number): number {
    return Math.max(FINEST * Math.max(this.sizeOf(a), this.sizeOf(b)), LEAST) * this.scale;
  }

  /** Whether the triangle is so low that doubles are too coarse to improve it. */
  get isTooFine(): boolean {
    const finest = this.finestNear(this.first, this.second);
    const mostHeight = this.cross / Math.sqrt(Math.max(this.fromFirst, this.fromSecond));
    return !(mostHeight > Math.max(finest, this.finestNear(this.third, this.third)));
  }

  /** Writes a vertex in the frame in which the shortest edge runs from 0, 0 to 1, 0. */
  toFrame(vertex: number, out: Float64Array, at: number): void {
    const { first, second, shortest } = this;
    const u = this.along(first, second);
    const v = this.across(first, second);
    const x = this.along(first, vertex);
    const y = this.across(first, vertex);
    out[at] = (x * u + y * v) / shortest;
    out[at + 1] = (y * u - x * v) / shortest;
  }

  /** Proposes the vertex at the start of `place`, which is in that frame. */
  proposeAt(place: Float64Array): number {
    const { first, second, scale, vertices } = this;
    const { xy } = vertices;
    const u = this.along(first, second);
    const v = this.across(first, second);
    const y = (place[0] * v + place[1] * u) / this.rise;
    const x = (place[0] * u - place[1] * v - this.shear * y) / this.stretch;
    return vertices.propose((xy[2 * first] * scale + x) / scale, (xy[2 * first + 1] * scale + y) / scale);
  }

  private sizeOf(vertex: number): number {
    const { xy } = this.vertices;
    return Math.max(Math.abs(xy[2 * vertex]), Math.abs(xy[2 * vertex + 1]));
  }
}

const scaleFor = (size: number): number => powerOfTwo(-Math.min(1022, exponentAbove(size)));
