// Reads a glTF's typed arrays in place: strided, quantised or sparse.
import { cached } from '../../../core/cache.js';
import { numberReader, type ReadNumber } from '../binary-records.js';
import { viewOf } from '../byte-stream.js';
import { badFile } from '../faults.js';
import type { Budget } from './budget.js';
import type { Entry } from './entry.js';

type ReadComponent = (index: number, component: number) => number;

export interface Accessor {
  readonly count: number;
  /** Whether the file holds every element. Otherwise `count` is a claim, and the elements not listed are zero. */
  readonly isStored: boolean;
  /** The index must be less than `count`. */
  readonly get: ReadComponent;
}

/** Gives the accessor that the index under `key` points to, which must have this type. */
export type OpenAccessor = (owner: Entry, key: string, type: keyof typeof WIDTHS) => Accessor;

interface ComponentType {
  readonly kind: string;
  readonly bytes: number;
  /** The integer that stands for 1 where values are normalised. */
  readonly one: number;
}

const WIDTHS = { SCALAR: 1, VEC3: 3, VEC4: 4, MAT4: 16 } as const;
const COMPONENT_TYPES = new Map<number, ComponentType>([
  [5120, { kind: 'i', bytes: 1, one: 127 }],
  [5121, { kind: 'u', bytes: 1, one: 255 }],
  [5122, { kind: 'i', bytes: 2, one: 32767 }],
  [5123, { kind: 'u', bytes: 2, one: 65535 }],
  [5125, { kind: 'u', bytes: 4, one: 4294967295 }],
  [5126, { kind: 'f', bytes: 4, one: 1 }],
]);

function componentTypeOf(entry: Entry): ComponentType {
  const type = COMPONENT_TYPES.get(entry.whole('componentType'));
  if (!type) throw entry.fault('is no type of glTF', 'componentType');
  return type;
}

/** The position of a value in an ascending list, or −1. */
export function positionIn(ascending: Uint32Array, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return ascending[low] === value ? low : -1;
}

/** The values of a stored accessor of scalars, each of which must be a whole number below `end`. */
export function indicesOf({ count, get }: Pick<Accessor, 'count' | 'get'>, end: number, owner: Entry): Uint32Array {
  const indices = new Uint32Array(count);
  for (let at = 0; at < count; at++) {
    const index = get(at, 0);
    indices[at] = index;
    if (indices[at] !== index || index >= end) {
      throw owner.fault(`hold ${index}, but there are ${end} elements`, 'indices');
    }
  }
  return indices;
}

export function accessorOpener(bytesOf: (buffer: Entry) => Uint8Array, budget: Budget): OpenAccessor {
  /** Reads `count` elements from the buffer view that `user` names. */
  const stored = (user: Entry, { kind, bytes }: ComponentType, width: number, count: number): ReadComponent => {
    const bufferView = user.target('bufferView', 'bufferViews');
    const view = dataOf(bufferView, bytesOf);
    const start = user.whole('byteOffset', 0);
    const stride = bufferView.whole('byteStride', 0) || width * bytes;
    if (stride < width * bytes) throw bufferView.fault('is less than the size of an element', 'byteStride');
    if (count > 0 && start + (count - 1) * stride + width * bytes > view.byteLength) {
      throw user.fault(`runs past the end of ${bufferView.path}`);
    }
    const read = numberReader(kind, bytes) as ReadNumber;
    return (index, component) => read(view, start + index * stride + component * bytes, true) as number;
  };

  const withSparse = (base: ReadComponent, accessor: Entry, width: number): ReadComponent => {
    const sparse = accessor.child('sparse');
    const count = sparse.whole('count');
    const listed = sparse.child('indices');
    const get = stored(listed, componentTypeOf(listed), 1, count);
    budget.spendOnValues(count);
    const indices = indicesOf({ count, get }, accessor.whole('count'), sparse);
    if (indices.some((index, at) => at > 0 && index <= indices[at - 1])) throw listed.fault('must increase');
    const values = stored(sparse.child('values'), componentTypeOf(accessor), width, count);
    return (index, component) => {
      const at = positionIn(indices, index);
      return at < 0 ? base(index, component) : values(at, component);
    };
  };

  const open = cached((accessor: Entry): Accessor => {
    const width = WIDTHS[accessor.text('type') as keyof typeof WIDTHS];
    const count = accessor.whole('count');
    const type = componentTypeOf(accessor);
    const isStored = accessor.has('bufferView');
    const base = isStored ? stored(accessor, type, width, count) : (): number => 0;
    const raw = accessor.has('sparse') ? withSparse(base, accessor, width) : base;
    const isNormalised = accessor.isTrue('normalized') && type.kind !== 'f';
    const normalised: ReadComponent = (index, component) => Math.max(raw(index, component) / type.one, -1);
    return { count, isStored, get: isNormalised ? normalised : raw };
  });

  return (owner, key, type) => {
    const accessor = owner.target(key, 'accessors');
    if (accessor.text('type') !== type) throw owner.fault(`must refer to an accessor of the type ${type}`, key);
    return open(accessor);
  };
}

function dataOf(bufferView: Entry, bytesOf: (buffer: Entry) => Uint8Array): DataView {
  const buffer = bufferView.target('buffer', 'buffers');
  const isCompressed = ['EXT', 'KHR'].some((prefix) => bufferView.extension(`${prefix}_meshopt_compression`));
  // A compressed view may come with a plain copy in a file of its own.
  if (isCompressed && !buffer.has('uri')) {
    throw badFile('The glTF is compressed with meshopt. Unpack it with "gltfpack -noq", or export it uncompressed.');
  }
  const bytes = bytesOf(buffer);
  const start = bufferView.whole('byteOffset', 0);
  const end = start + bufferView.whole('byteLength');
  if (end > bytes.length) throw bufferView.fault(`runs past the end of ${buffer.path}`);
  return viewOf(bytes.subarray(start, end));
}
