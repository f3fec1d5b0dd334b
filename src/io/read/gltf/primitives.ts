// Finds which vertices a glTF primitive uses, and the triangles that they form.
import { badFile } from '../faults.js';
import { stripTriangles } from '../triangle-strips.js';
import { indicesOf, positionIn, type Accessor, type OpenAccessor } from './accessors.js';
import type { Budget } from './budget.js';
import type { Entry } from './entry.js';

/** The modes before these are points and lines. */
const [TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN] = [4, 5, 6];

export class Primitive {
  readonly entry: Entry;
  readonly positions: Accessor;
  /** The number of vertices that are used. */
  readonly count: number;
  private readonly mode: number;
  /** The indices as listed, and the same in ascending order without repeats. Without indices, all vertices are used. */
  private readonly indices: Uint32Array | undefined;
  private readonly used: Uint32Array | undefined;

  constructor(entry: Entry, open: OpenAccessor, budget: Budget) {
    this.entry = entry;
    this.mode = entry.whole('mode', TRIANGLES);
    if (this.mode > TRIANGLE_FAN) throw entry.fault('must be from 0 to 6', 'mode');
    this.positions = openPositions(entry, open);
    if (entry.has('indices')) {
      const indices = open(entry, 'indices', 'SCALAR');
      if (!indices.isStored) throw lacksData(entry, 'indices');
      budget.spendOnValues(indices.count);
      this.indices = indicesOf(indices, this.positions.count, entry);
      this.used = distinct(this.indices);
    }
    this.count = this.used?.length ?? this.positions.count;
  }

  /** At most this many triangles are formed. */
  get triangleCount(): number {
    if (this.mode < TRIANGLES) return 0;
    return this.mode === TRIANGLES ? Math.floor(this.cornerCount / 3) : Math.max(0, this.cornerCount - 2);
  }

  get hasSpareCorners(): boolean {
    return this.mode === TRIANGLES && this.cornerCount % 3 !== 0;
  }

  private get cornerCount(): number {
    return this.indices?.length ?? this.count;
  }

  /** The accessors' index of one of the vertices that are used. */
  vertexAt(at: number): number {
    return this.used ? this.used[at] : at;
  }

  /** Their corners count the vertices that are used. */
  *triangles(isMirrored: boolean): Generator<number[]> {
    for (const [a, b, c] of this.listedTriangles()) yield isMirrored ? [a, c, b] : [a, b, c];
  }

  private *listedTriangles(): Generator<number[]> {
    const { mode, indices, used, cornerCount } = this;
    if (mode < TRIANGLES) return;
    const cornerAt = (_: unknown, at: number): number => (indices && used ? positionIn(used, indices[at]) : at);
    const corners = Uint32Array.from({ length: cornerCount }, cornerAt);
    if (mode === TRIANGLE_STRIP) {
      yield* stripTriangles(corners);
    } else if (mode === TRIANGLE_FAN) {
      for (let at = 1; at + 1 < cornerCount; at++) yield [corners[at], corners[at + 1], corners[0]];
    } else {
      for (let at = 0; at + 2 < cornerCount; at += 3) yield [corners[at], corners[at + 1], corners[at + 2]];
    }
  }
}

/** An accessor with no data stands for zeros, but files use that only where an extension holds the real values. */
function openPositions(primitive: Entry, open: OpenAccessor): Accessor {
  const attributes = primitive.child('attributes');
  const positions = open(attributes, 'POSITION', 'VEC3');
  if (positions.isStored || attributes.target('POSITION', 'accessors').has('sparse')) return positions;
  throw lacksData(primitive, 'positions');
}

function lacksData(primitive: Entry, what: string): Error {
  if (!primitive.extension('KHR_draco_mesh_compression')) return primitive.fault(`has no data for its ${what}`);
  return badFile('The glTF is compressed with Draco. Unpack it with "gltf-transform copy", or export it uncompressed.');
}

function distinct(indices: Uint32Array): Uint32Array {
  const sorted = indices.slice().sort();
  let count = 0;
  for (const index of sorted) {
    if (count === 0 || index !== sorted[count - 1]) sorted[count++] = index;
  }
  return sorted.slice(0, count);
}
