// The page and the marks that every SVG is drawn with.

const SIZE = 800;
const MARGIN = 20;
const CAPTION_GAP = 4;
/** Some readers refuse a very long attribute. */
const FIGURES_PER_PATH = 2000;

export const INK = '#1d4ed8';
export const FILL = '#dbeafe';
/** For a site that has no cell. */
export const HIDDEN = '#94a3b8';

/** Marks shrink as this many cells or sites crowd the page. */
export const markWeight = (count: number): number => Number(Math.min(1, 30 / Math.sqrt(count)).toPrecision(2));

/**
 * An SVG page fitted around plane points, with y up. It draws in pixels, since viewers work in 32-bit floats and
 * would lose a small figure far from the origin.
 */
export class Picture {
  private readonly low = [Infinity, Infinity];
  private readonly high = [-Infinity, -Infinity];
  /** Coordinates are halved where their differences would overflow. */
  private readonly shrink: number;
  private readonly extent: number;

  constructor(...clouds: ArrayLike<number>[]) {
    const { low, high } = this;
    for (const coordinates of clouds.some(({ length }) => length > 0) ? clouds : [[0, 0]]) {
      for (let at = 0; at < coordinates.length; at++) {
        low[at % 2] = Math.min(low[at % 2], coordinates[at]);
        high[at % 2] = Math.max(high[at % 2], coordinates[at]);
      }
    }
    this.shrink = Number.isFinite(high[0] - low[0]) && Number.isFinite(high[1] - low[1]) ? 1 : 0.5;
    this.extent = Math.max(this.difference(high[0], low[0]), this.difference(high[1], low[1])) || 1;
  }

  holds(point: ArrayLike<number>): boolean {
    return [0, 1].every((axis) => point[axis] >= this.low[axis] && point[axis] <= this.high[axis]);
  }

  /** The whole document around some elements. */
  *page(elements: Iterable<string>): Generator<string> {
    const [width, height] = [0, 1].map((axis) => Math.ceil(this.pixels(this.high[axis], this.low[axis]) + MARGIN));
    yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`;
    yield `<rect width="${width}" height="${height}" fill="#fff"/>`;
    yield* elements;
    yield '</svg>';
  }

  polygon(coordinates: Float64Array, fill: string, stroke: string): string {
    const points = [...this.places(coordinates, 2)].join(' ');
    return `<polygon points="${points}" fill="${fill}" stroke="${stroke}" stroke-width="1.5" stroke-linejoin="round"/>`;
  }

  /** Each edge is two indices of `points`. */
  *strokes(points: Float64Array, edges: Iterable<Iterable<number>>, colour: string, width: number): Generator<string> {
    yield `<g fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round">`;
    yield* this.paths(points, edges, '');
    yield '</g>';
  }

  /** Each polygon is a list of indices of `points`. */
  *fills(points: Float64Array, polygons: Iterable<Iterable<number>>, colour: string): Generator<string> {
    yield `<g fill="${colour}">`;
    yield* this.paths(points, polygons, 'z');
    yield '</g>';
  }

  /** Points that round to the same place are drawn once, which bounds the size of the file. */
  dots(coordinates: ArrayLike<number>, colour: string, diameter: number, decimals: number): string {
    const path = Array.from(this.places(coordinates, decimals), (place) => `M${place}h0`).join('');
    return `<path d="${path}" stroke="${colour}" stroke-width="${diameter}" stroke-linecap="round"/>`;
  }

  /** Text that is escaped already, above the point at `coordinates[at]` and on the side that has more room. */
  caption(coordinates: ArrayLike<number>, at: number, text: string): string {
    const [x, y] = this.place(coordinates, at, 0).split(',').map(Number);
    const isOnLeft = 2 * x <= this.pixels(this.high[0], this.low[0]) + MARGIN;
    const side = isOnLeft ? `x="${x + CAPTION_GAP}"` : `x="${x - CAPTION_GAP}" text-anchor="end"`;
    return `<text ${side} y="${y - CAPTION_GAP}">${text}</text>`;
  }

  /** The data of a path of closed rings, each a list of points. */
  ringsPath(rings: readonly Iterable<ArrayLike<number>>[]): string {
    return rings.map((ring) => `M${this.placesText(ring)}z`).join('');
  }

  placesText(points: Iterable<ArrayLike<number>>): string {
    return Array.from(points, (point) => this.place(point, 0, 2)).join(' ');
  }

  /** "x,y" on the page, of the point at `coordinates[at]`. */
  place(coordinates: ArrayLike<number>, at: number, decimals: number): string {
    const x = this.pixels(coordinates[at], this.low[0]);
    const y = this.pixels(this.high[1], coordinates[at + 1]);
    return `${Number(x.toFixed(decimals))},${Number(y.toFixed(decimals))}`;
  }

  private *paths(points: Float64Array, figures: Iterable<Iterable<number>>, ending: string): Generator<string> {
    const moves: string[] = [];
    const places = new Array<string | undefined>(points.length / 2);
    for (const figure of figures) {
      let move = '';
      for (const point of figure) {
        places[point] ??= this.place(points, 2 * point, 2);
        move += (move ? ' ' : 'M') + places[point];
      }
      moves.push(move + ending);
      if (moves.length === FIGURES_PER_PATH) yield `<path d="${moves.splice(0).join('')}"/>`;
    }
    if (moves.length > 0) yield `<path d="${moves.join('')}"/>`;
  }

  private places(coordinates: ArrayLike<number>, decimals: number): Set<string> {
    const places = new Set<string>();
    for (let at = 0; at < coordinates.length; at += 2) places.add(this.place(coordinates, at, decimals));
    return places;
  }

  private difference(to: number, from: number): number {
    return to * this.shrink - from * this.shrink;
  }

  private pixels(to: number, from: number): number {
    return MARGIN + (this.difference(to, from) / this.extent) * (SIZE - 2 * MARGIN);
  }
}
