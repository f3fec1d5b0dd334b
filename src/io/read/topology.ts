// The faces, rings, lines and parts of a file, kept on request.
import type { Request } from './request.js';

/** A mesh that a glTF scene places, or an object or a group of an OBJ file. */
export interface FilePart {
  /** Empty if the file gives none. Several parts can have one name. */
  readonly name: string;
  /** Ascending, and counted from 0. */
  readonly points: number[];
}

export interface Connections {
  /** With the faces option: each face's points, counted from 0. */
  readonly faces?: number[][];
  /** With the rings option: each ring's points, counted from 0, without the one that repeats its first. */
  readonly rings?: number[][];
  /** For each ring, the number of its polygon. A polygon's first ring is its outline, and the others are holes. */
  readonly polygonOf?: number[];
  /** With the parts option. A file in a format without parts is one part. */
  readonly parts?: FilePart[];
}

/** The points from `first` up to `end`, as the file has them. The holes of a polygon follow its outline. */
export interface Path {
  readonly kind: 'line' | 'outline' | 'hole';
  first: number;
  end: number;
}

const indicesBetween = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, at) => first + at);

/** Until `finish`, indices count the file's points, dropped ones included. */
export class Topology {
  readonly faces: number[][] | undefined;
  readonly paths: Path[] | undefined;
  readonly parts: FilePart[] | undefined;
  private readonly rings: number[][] | undefined;
  private readonly polygonOf: number[] = [];
  private readonly dropped = new Set<number>();

  constructor({ faces, rings, paths, parts }: Request) {
    this.parts = parts ? [] : undefined;
    this.paths = paths ? [] : undefined;
    this.faces = faces ? [] : undefined;
    this.rings = rings ? [] : undefined;
  }

  addPart(name: string, first: number, end: number): void {
    this.parts?.push({ name, points: indicesBetween(first, end) });
  }

  addFace(first: number, end: number): void {
    this.faces?.push(indicesBetween(first, end));
  }

  /** A ring is a face too. */
  addRing(first: number, end: number, isOutline: boolean): void {
    this.addFace(first, end);
    if (!this.rings) return;
    this.rings.push(indicesBetween(first, end));
    const last = this.polygonOf.at(-1) ?? -1;
    this.polygonOf.push(isOutline ? last + 1 : last);
  }

  drop(point: number): void {
    if (this.faces || this.rings || this.paths || this.parts) this.dropped.add(point);
  }

  /** A face that has lost a point goes with it, and a ring or a path closes over the gap. */
  finish(seen: number): Connections {
    if (this.parts?.length === 0 && seen > 0) this.addPart('', 0, seen);
    let { faces, rings, parts } = this;
    const { dropped, polygonOf } = this;
    if (dropped.size > 0) {
      const indexOf = new Int32Array(seen + 1);
      for (let point = 1; point <= seen; point++) indexOf[point] = indexOf[point - 1] + Number(!dropped.has(point - 1));
      const isKept = (point: number): boolean => !dropped.has(point);
      const renumbered = (points: number[]): number[] => points.filter(isKept).map((point) => indexOf[point]);
      faces = faces?.filter((face) => face.every(isKept)).map(renumbered);
      rings = rings?.map(renumbered);
      parts = parts?.map(({ name, points }) => ({ name, points: renumbered(points) }));
      for (const path of this.paths ?? []) [path.first, path.end] = [indexOf[path.first], indexOf[path.end]];
    }
    return { ...(faces && { faces }), ...(rings && { rings, polygonOf }), ...(parts && { parts }) };
  }
}
