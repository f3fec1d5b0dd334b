// The faces and rings of a file, kept on request.
import type { Request } from './request.js';

export interface Connections {
  /** With the faces option: each face's points, counted from 0. */
  readonly faces?: number[][];
  /** With the rings option: each ring's points, counted from 0, without the one that repeats its first. */
  readonly rings?: number[][];
  /** For each ring, the number of its polygon. A polygon's first ring is its outline, and the others are holes. */
  readonly polygonOf?: number[];
}

const range = (first: number, end: number): number[] => Array.from({ length: end - first }, (_, at) => first + at);

/** Until `finish`, indices count the file's points, dropped ones included. */
export class Topology {
  readonly faces: number[][] | undefined;
  private readonly rings: number[][] | undefined;
  private readonly polygonOf: number[] = [];
  private readonly dropped = new Set<number>();

  constructor({ faces, rings }: Request) {
    this.faces = faces ? [] : undefined;
    this.rings = rings ? [] : undefined;
  }

  addFace(first: number, end: number): void {
    this.faces?.push(range(first, end));
  }

  /** A ring is a face too. */
  addRing(first: number, end: number, isOutline: boolean): void {
    this.addFace(first, end);
    if (!this.rings) return;
    this.rings.push(range(first, end));
    const last = this.polygonOf.at(-1) ?? -1;
    this.polygonOf.push(isOutline ? last + 1 : last);
  }

  drop(point: number): void {
    if (this.faces || this.rings) this.dropped.add(point);
  }

  /** A face that has lost a point goes with it, and a ring closes over the gap. */
  finish(seen: number): Connections {
    let { faces, rings } = this;
    const { dropped, polygonOf } = this;
    if (dropped.size > 0) {
      const indexOf = new Int32Array(seen);
      for (let point = 1; point < seen; point++) indexOf[point] = indexOf[point - 1] + Number(!dropped.has(point - 1));
      const isKept = (point: number): boolean => !dropped.has(point);
      const renumbered = (points: number[]): number[] => points.filter(isKept).map((point) => indexOf[point]);
      faces = faces?.filter((face) => face.every(isKept)).map(renumbered);
      rings = rings?.map(renumbered);
    }
    return { ...(faces && { faces }), ...(rings && { rings, polygonOf }) };
  }
}
