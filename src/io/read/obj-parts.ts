// Sorts the vertices of an OBJ file into its objects, or into its groups if it has fewer than two objects.
import type { FilePart } from './topology.js';

/** The statements from one `o` or `g` up to the next of its kind. */
interface Section {
  readonly name: string;
  /** The number of vertices in the file before it. */
  readonly first: number;
  /** The vertices of its faces, lines and points. */
  readonly used: Set<number>;
}

const sectionAt = (name: string, first: number): Section => ({ name, first, used: new Set() });

export class ObjParts {
  private readonly objects = [sectionAt('', 0)];
  private readonly groups = [sectionAt('', 0)];

  start(keyword: 'o' | 'g', name: string, vertexCount: number): void {
    (keyword === 'o' ? this.objects : this.groups).push(sectionAt(name, vertexCount));
  }

  /** Takes the vertices of a face, a line or a point. */
  use(vertices: readonly number[]): void {
    for (const sections of [this.objects, this.groups]) {
      for (const vertex of vertices) if (vertex >= 0) sections[sections.length - 1].used.add(vertex);
    }
  }

  finish(vertexCount: number): FilePart[] {
    const isUsed = new Uint8Array(vertexCount);
    for (const { used } of this.objects) for (const vertex of used) isUsed[vertex] = 1;
    const objects = partsOf(this.objects, isUsed);
    const groups = unitedByName(partsOf(this.groups, isUsed));
    const prefersGroups = objects.length < 2 && (groups.length > 1 || objects[0]?.name === '');
    return prefersGroups ? groups : objects;
  }
}

/** A section that lists vertices which nothing uses, and uses none itself, is a cloud of those. */
function partsOf(sections: readonly Section[], isUsed: Uint8Array): FilePart[] {
  const parts = sections.map(({ name, first, used }, at): FilePart => {
    if (used.size > 0) return { name, points: [...used].sort(ascending) };
    const listed = isUsed.subarray(first, sections[at + 1]?.first);
    return { name, points: listed.includes(1) ? [] : Array.from(listed, (_, step) => first + step) };
  });
  return parts.filter(({ points }) => points.length > 0);
}

/** A group can be taken up again later in the file. */
function unitedByName(parts: readonly FilePart[]): FilePart[] {
  const united = new Map<string, Set<number>>();
  for (const { name, points } of parts) {
    const all = united.get(name) ?? new Set();
    for (const point of points) all.add(point);
    united.set(name, all);
  }
  return Array.from(united, ([name, points]) => ({ name, points: [...points].sort(ascending) }));
}

const ascending = (a: number, b: number): number => a - b;
