// Tells a file's format from its first bytes, with the help of its name.
import { extensionOf, READ_FORMATS, type ReadFormat } from '../formats.js';
import { TRIANGLE_BYTES, TRIANGLES_START } from '../stl-layout.js';
import { byteText, type ByteStream } from './byte-stream.js';
import { signedFormat, startOf, unsignedFormat } from './detect-text.js';
import { badFile } from './faults.js';
import { foreignByMagic, foreignByName, foreignByText, foreignJson } from './foreign.js';
import { outerKeys } from './json-keys.js';
import { binaryStlSurplus } from './stl.js';
import { looksBinary, textHead } from './text.js';

const OTHER_EXTENSIONS = new Map<string, ReadFormat>([
  ['pts', 'xyz'],
  ['xyzn', 'xyz'],
  ['xyzrgb', 'xyz'],
  ['tab', 'tsv'],
  ['jsonl', 'json'],
  ['ndjson', 'json'],
]);

/** These always show in the content, so a table that only bears such a name is still read as a table. */
const KNOWN_BY_CONTENT: readonly string[] = ['gltf', 'glb', 'las', 'pcd', 'npy', 'vtk'];
const MAGIC: readonly (readonly [ReadFormat, string])[] = [
  ['glb', 'glTF'],
  ['las', 'LASF'],
  ['npy', '\x93NUMPY'],
];
const MAGIC_BYTES = 1024;

/** The keys that only a glTF is likely to have, and the rest of those that it may have. */
const GLTF_KEYS = ['asset', 'accessors', 'bufferViews', 'buffers', 'meshes', 'scenes', 'extensionsUsed'];
const OTHER_GLTF_KEYS =
  /^(?:animations|cameras|extensions(?:Required)?|extras|images|materials|nodes|samplers|scene|skins|textures)$/;
const PCD_KEYWORD = /^(?:VERSION|FIELDS|COLUMNS|SIZE|TYPE|COUNT|WIDTH|HEIGHT|VIEWPOINT|POINTS)[ \t]/i;

/** A binary STL may start with any bytes, and its length tells it. With no triangle, that length is too weak a sign. */
function holdsTriangles(stream: ByteStream): boolean {
  return binaryStlSurplus(stream) === 0 && stream.head.length > TRIANGLES_START;
}

export function isGzip(stream: ByteStream): boolean {
  return stream.head[0] === 0x1f && stream.head[1] === 0x8b && !holdsTriangles(stream);
}

function formatOfName(fileName: string): ReadFormat | undefined {
  const extension = extensionOf(fileName);
  if (KNOWN_BY_CONTENT.includes(extension)) return undefined;
  return READ_FORMATS.find((format) => format === extension) ?? OTHER_EXTENSIONS.get(extension);
}

/** What a file's name suggests and its content has not shown, to explain why it could not be read. */
export function hintOfName(fileName: string): string | undefined {
  const extension = extensionOf(fileName);
  if (KNOWN_BY_CONTENT.includes(extension)) {
    return `The file is named .${extension}, but does not start as that format does. Copy or export it again.`;
  }
  const foreign = foreignByName(fileName);
  return foreign && `By its name, the file is ${foreign}`;
}

function refuse(foreign: string | undefined): void {
  if (foreign) throw badFile(`The file is ${foreign}`);
}

/** The first lines of a header count too, so that a file that is cut there is not taken for a table. */
function looksLikePcd(head: string, extension: string): boolean {
  if (/^\s*# \.PCD/.test(head)) return true;
  const start = startOf(head);
  if (!PCD_KEYWORD.test(start)) return false;
  if (/^[ \t]*DATA[ \t]+(?:ascii|binary)/im.test(start)) return true;
  return /^VERSION[ \t]+0?\.\d?\s*(?:$|F)/.test(start) || (extension === 'pcd' && /^(?:VERSION|FIELDS)\s/.test(start));
}

/** The key "asset" may lie beyond the head, behind a long list. */
function looksLikeGltf(head: string, extension: string): boolean {
  const keys = outerKeys(head);
  if (keys.includes('asset') && keys.includes('accessors')) return true;
  const own = keys.filter((key) => !OTHER_GLTF_KEYS.test(key));
  return own.every((key) => GLTF_KEYS.includes(key)) && (extension === 'gltf' ? keys : own).length > 0;
}

/** The format by content, and else by name. Undefined is a table of which nothing more is known. */
export function detectFormat(stream: ByteStream, fileName = '', halfspaces = false): ReadFormat | undefined {
  if (holdsTriangles(stream)) return 'stl';
  const start = byteText(stream.head.subarray(0, MAGIC_BYTES));
  const marked = MAGIC.find(([, magic]) => start.startsWith(magic));
  if (marked) return marked[0];
  const surplus = binaryStlSurplus(stream);
  if (surplus === 0) return 'stl';
  refuse(foreignByMagic(start, fileName));

  const head = textHead(stream);
  const extension = extensionOf(fileName);
  if (/^\s*#\s*vtk\s+DataFile/i.test(head)) return 'vtk';
  if (looksLikePcd(head, extension)) return 'pcd';
  const signed = signedFormat(head);
  if (signed === 'json') {
    if (looksLikeGltf(head, extension)) return 'gltf';
    refuse(foreignJson(head, stream.size === stream.head.length));
  }
  if (signed) return signed;

  const named = formatOfName(fileName);
  if (!looksBinary(stream)) {
    refuse(foreignByText(head));
    return unsignedFormat(head, named, halfspaces);
  }
  const isPadded = stream.head.length > TRIANGLES_START + TRIANGLE_BYTES && surplus > 0 && surplus < TRIANGLE_BYTES;
  if (named === 'stl' || isPadded || /^solid\b/.test(startOf(head))) return 'stl';
  const hint = hintOfName(fileName);
  if (!hint && stream.size === undefined) return 'stl';
  throw badFile(
    hint ??
      'The file is binary, but neither a whole STL nor another format that is read. Copy it again, or export STL or PLY.',
  );
}
