import { extensionOf, READ_FORMATS, type ReadFormat } from '../formats.js';
import { TRIANGLE_BYTES, TRIANGLES_START } from '../stl-layout.js';
import type { ByteStream } from './byte-stream.js';
import { signedFormat, startOf, unsignedFormat } from './detect-text.js';
import { badFile } from './faults.js';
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

/** Files that people take for point files, by their first bytes, and the mend. */
const FOREIGN: readonly (readonly [string, string])[] = [
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['PK\x03\x04', 'a zip archive, a workbook or a 3MF model. Unpack it, or export CSV or STL'],
  ['\xd0\xcf\x11\xe0', 'a workbook or a CAD document. Export CSV or STL'],
  ['glTF', 'a glTF model. Export STL, PLY or OBJ'],
  ['LASF', 'a LAS point cloud. Export PLY or XYZ'],
  ['ISO-10303', 'a STEP model. Export STL, PLY or OBJ'],
  ['# .PCD', 'a PCD point cloud. Export PLY or XYZ'],
  ['\xff\xfe\0\0', 'text in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'text in UTF-32. Save it as UTF-8'],
  ['version https://git-lfs', 'a Git LFS pointer. Fetch its content with "git lfs pull"'],
];

function formatOfName(fileName: string): ReadFormat | undefined {
  const extension = extensionOf(fileName);
  return READ_FORMATS.find((format) => format === extension) ?? OTHER_EXTENSIONS.get(extension);
}

/** The format by content, and else by name. Undefined is a table of which nothing more is known. */
export function detectFormat(stream: ByteStream, fileName = '', halfspaces = false): ReadFormat | undefined {
  const surplus = binaryStlSurplus(stream);
  if (surplus === 0) return 'stl';
  const magic = String.fromCharCode(...stream.head.subarray(0, 32));
  const foreign = FOREIGN.find(([start]) => magic.startsWith(start));
  if (foreign) throw badFile(`The file is ${foreign[1]}.`);

  const head = textHead(stream);
  const signed = signedFormat(head);
  const named = formatOfName(fileName);
  if (signed) return signed;
  if (looksBinary(stream)) {
    const isPadded = stream.head.length > TRIANGLES_START + TRIANGLE_BYTES && surplus > 0 && surplus < TRIANGLE_BYTES;
    if (named === 'stl' || isPadded || stream.size === undefined || /^solid\b/.test(startOf(head))) return 'stl';
    throw badFile('The file is binary, but neither a PLY nor a whole STL. Copy it again, or export one of those.');
  }
  return unsignedFormat(head, named, halfspaces);
}
