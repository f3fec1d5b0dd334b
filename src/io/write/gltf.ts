// Encodes a list of parts as one self-contained glTF 2.0 file, in binary (GLB) or as JSON.
import { Cloud } from '../../points/cloud.js';
import { concatenate } from '../concatenate.js';
import { placeParts, type PlacedPart } from './gltf-parts.js';
import type { NamedSurface } from './surface.js';

const COMPONENT = { unsignedShort: 5123, unsignedInt: 5125, float: 5126 } as const;
const TARGET = { vertices: 34962, indices: 34963 } as const;
const MODE = { points: 0, lines: 1, triangles: 4 } as const;
/** The letters "glTF", "JSON" and "BIN", as little-endian words. */
const TAG = { file: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 } as const;
const GLB_VERSION = 2;
const GLB_HEADER_BYTES = 12;
/** The index 65535 is reserved in 16 bits, so this many vertices is the most that they can count. */
const MAX_SHORT_VERTICES = 65535;
/** A multiple of three, so that the pieces of Base64 join without padding. */
const BASE64_PIECE_BYTES = 3 * 4096;
/** Without a material, viewers show a mesh as dark metal. */
const MATERIAL = { pbrMetallicRoughness: { baseColorFactor: [0.8, 0.8, 0.8, 1], metallicFactor: 0 } };

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);
/** glTF allows no empty list. */
const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);

/** The one buffer of a file, with a view and an accessor for each array in it. */
class BufferBuilder {
  readonly pieces: Uint8Array[] = [];
  readonly views: object[] = [];
  readonly accessors: object[] = [];
  private length = 0;

  /** Gives the index of the accessor, as `addIndices` does. */
  addPositions(positions: Float32Array): number {
    const view = new DataView(new ArrayBuffer(4 * positions.length));
    positions.forEach((value, at) => view.setFloat32(4 * at, value, true));
    const { min, max } = new Cloud(Float64Array.from(positions), 3);
    const shape = { type: 'VEC3', count: positions.length / 3, min: [...min], max: [...max] };
    return this.add(view, TARGET.vertices, { componentType: COMPONENT.float, ...shape });
  }

  addIndices(indices: Uint32Array, vertexCount: number): number {
    const isShort = vertexCount <= MAX_SHORT_VERTICES;
    const view = new DataView(new ArrayBuffer((isShort ? 2 : 4) * indices.length));
    indices.forEach((index, at) =>
      isShort ? view.setUint16(2 * at, index, true) : view.setUint32(4 * at, index, true),
    );
    const componentType = isShort ? COMPONENT.unsignedShort : COMPONENT.unsignedInt;
    return this.add(view, TARGET.indices, { componentType, type: 'SCALAR', count: indices.length });
  }

  private add({ buffer, byteLength }: DataView, target: number, accessor: object): number {
    const bytes = padded(new Uint8Array(buffer), 0);
    const bufferView = this.views.push({ buffer: 0, byteOffset: this.length, byteLength, target }) - 1;
    this.pieces.push(bytes);
    this.length += bytes.length;
    return this.accessors.push({ bufferView, ...accessor }) - 1;
  }
}

/** Arrays and chunks start at multiples of four bytes. */
function padded(bytes: Uint8Array, filler: number): Uint8Array {
  const padding = new Uint8Array(-bytes.length & 3).fill(filler);
  return padding.length > 0 ? concatenate([bytes, padding], Uint8Array) : bytes;
}

/** It has no normals, so that faces share their vertices as a collider's should. Viewers then shade it flat. */
function primitiveOf({ positions, indices }: PlacedPart, buffer: BufferBuilder): object {
  const count = positions.length / 3;
  const common = { attributes: { POSITION: buffer.addPositions(positions) }, material: 0 };
  if (indices.length === 0) return { ...common, mode: count === 2 ? MODE.lines : MODE.points };
  return { ...common, mode: MODE.triangles, indices: buffer.addIndices(indices, count) };
}

/** The JSON but for `buffers`, and the bytes of the buffer. An empty part is a node without a mesh. */
function sceneOf(parts: readonly NamedSurface[], notes: string[]): { document: object; binary: Uint8Array } {
  const buffer = new BufferBuilder();
  const meshes: object[] = [];
  const nodes = placeParts(parts, notes).map((part) => {
    const { name, translation, positions } = part;
    if (positions.length === 0) return { name };
    meshes.push({ name, primitives: [primitiveOf(part, buffer)] });
    return { name, mesh: meshes.length - 1, translation };
  });
  const document = {
    asset: { version: '2.0', generator: 'hullwright' },
    scene: 0,
    scenes: [{ nodes: unlessEmpty([...nodes.keys()]) }],
    nodes: unlessEmpty(nodes),
    meshes: unlessEmpty(meshes),
    materials: meshes.length > 0 ? [MATERIAL] : undefined,
    accessors: unlessEmpty(buffer.accessors),
    bufferViews: unlessEmpty(buffer.views),
  };
  return { document, binary: concatenate(buffer.pieces, Uint8Array) };
}

function words(...values: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, at) => view.setUint32(4 * at, value, true));
  return new Uint8Array(view.buffer);
}

export function encodeGlb(parts: readonly NamedSurface[], notes: string[]): Uint8Array {
  const { document, binary } = sceneOf(parts, notes);
  const buffers = binary.length > 0 ? [{ byteLength: binary.length }] : undefined;
  const json = padded(utf8(JSON.stringify({ ...document, buffers })), ' '.charCodeAt(0));
  const chunks = [words(json.length, TAG.json), json];
  if (buffers) chunks.push(words(binary.length, TAG.binary), binary);
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, GLB_HEADER_BYTES);
  return concatenate([words(TAG.file, GLB_VERSION, length), ...chunks], Uint8Array);
}

/** The buffer is a data URI, added in pieces so that a file may be longer than a string can be. */
export function encodeGltf(parts: readonly NamedSurface[], notes: string[]): Uint8Array {
  const { document, binary } = sceneOf(parts, notes);
  const json = JSON.stringify(document);
  if (binary.length === 0) return utf8(`${json}\n`);
  const bufferStart = `"buffers":[{"byteLength":${binary.length},"uri":"data:application/octet-stream;base64,`;
  const pieces = [utf8(`${json.slice(0, -1)},${bufferStart}`)];
  for (let at = 0; at < binary.length; at += BASE64_PIECE_BYTES) {
    pieces.push(utf8(btoa(String.fromCharCode(...binary.subarray(at, at + BASE64_PIECE_BYTES)))));
  }
  pieces.push(utf8('"}]}\n'));
  return concatenate(pieces, Uint8Array);
}
