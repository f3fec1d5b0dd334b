// Takes the JSON and the binary chunk out of a glTF or GLB file, and checks that its version and extensions are read.
import { byteText, streamOf, viewOf, type ByteStream } from '../byte-stream.js';
import { badFile, CUT_SHORT, quote } from '../faults.js';
import { parseJson } from '../json-document.js';
import { takeWithinLimit, tooLargeToHold } from '../limits.js';
import { TextStream } from '../text.js';
import { Entry } from './entry.js';

export interface Container {
  readonly format: 'gltf' | 'glb';
  readonly root: Entry;
  /** A GLB's own buffer. */
  readonly binary?: Uint8Array;
}

const [HEADER_BYTES, CHUNK_HEADER_BYTES] = [12, 8];
/** Those that leave positions as they are, those that are applied, and those that are refused where they are met. */
const KNOWN_EXTENSIONS =
  /^[A-Z]+_(?:materials?|textures?|lights|techniques?|xmp|animation)(?:_|$)|^(?:KHR_mesh_quantization|EXT_mesh_gpu_instancing|KHR_draco_mesh_compression|(?:EXT|KHR)_meshopt_compression)$/;

const oldVersion = (version: string): Error => badFile(`The file is glTF version ${version}. Export it as glTF 2.0.`);
const rootOf = (stream: ByteStream): Entry => new Entry(parseJson(new TextStream(stream).whole()).root);

export function openContainer(stream: ByteStream): Container {
  const isBinary = byteText(stream.head.subarray(0, 4)) === 'glTF';
  const container: Container = isBinary ? openGlb(stream) : { format: 'gltf', root: rootOf(stream) };
  const { root } = container;
  const version = root.child('asset').text('version') ?? '';
  if (!/^2(?:\.|$)/.test(version)) throw oldVersion(quote(version));
  const unknown = root.texts('extensionsRequired').find((name) => !KNOWN_EXTENSIONS.test(name));
  // This one moves the whole model, though files seldom say that they require it.
  const needed = root.extension('CESIUM_RTC') ? 'CESIUM_RTC' : unknown;
  if (needed !== undefined) {
    throw badFile(`The glTF needs the extension ${quote(needed)}, which is not read. Export the model without it.`);
  }
  return container;
}

function openGlb(stream: ByteStream): Container {
  const header = stream.take(HEADER_BYTES);
  if (!header) throw badFile(`The file ends within the GLB header. ${CUT_SHORT}`);
  const [version, length] = [4, 8].map((at) => viewOf(header).getUint32(at, true));
  if (version !== 2) throw oldVersion(String(version));
  const tooLarge = (): Error => tooLargeToHold('A GLB', 'Export it without textures, or as PLY.');
  const body = takeWithinLimit(stream, Math.max(0, length - HEADER_BYTES), tooLarge);
  if (!body) throw badFile(`The file ends before the ${length} bytes that its header declares. ${CUT_SHORT}`);
  // At the end of the file this writes nothing into the window, so the body stays good.
  if (stream.fill(1)) {
    throw badFile(`The file goes on after the ${length} bytes that its header declares. Export it again.`);
  }

  const [json, second] = leadingChunks(body);
  if (json?.type !== 'JSON') throw badFile('The GLB does not start with its JSON. Export the model again.');
  const binary = second?.type === 'BIN\0' ? second.data : undefined;
  return { format: 'glb', root: rootOf(streamOf(json.data)), binary };
}

/** The first two chunks, which alone have a meaning. The lengths of all are checked. */
function leadingChunks(body: Uint8Array): ({ type: string; data: Uint8Array } | undefined)[] {
  const view = viewOf(body);
  const chunks = [];
  for (let at = 0; at < body.length;) {
    const start = at + CHUNK_HEADER_BYTES;
    const end = start > body.length ? Infinity : start + view.getUint32(at, true);
    if (end > body.length) throw badFile(`A chunk of the GLB runs past the end of the file. ${CUT_SHORT}`);
    if (chunks.length < 2) {
      chunks.push({ type: byteText(body.subarray(at + 4, start)), data: body.subarray(start, end) });
    }
    at = end;
  }
  return chunks;
}
