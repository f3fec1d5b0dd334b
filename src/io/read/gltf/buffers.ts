// Finds the bytes of a glTF's buffers: in the GLB, in a data URI, or in a file beside or below the model.
import { HullError, messageOf } from '../../../../predicates/error.js';
import { cached } from '../../../core/cache.js';
import { invalidOption } from '../../options.js';
import { bytesOfBase64, plainBytes } from '../byte-stream.js';
import { badFile, CUT_SHORT, quote } from '../faults.js';
import { MAX_HELD_BYTES, tooLargeToHold } from '../limits.js';
import type { ReadOptions } from '../request.js';
import type { Container } from './container.js';
import type { Entry } from './entry.js';

/** A colon marks a scheme or a drive. An escape that is left after decoding could be decoded again by `readFile`. */
const UNSAFE_CHARACTERS = /[:\\\p{Cc}]|%(?:2e|2f|5c|25)/iu;
/** An empty step starts an absolute path. Windows and URL parsers ignore blanks around "..". */
const UNSAFE_STEP = /^[.\s]*$|^\s*\.\.\s*[?#]/;

/** The path that a URI names, if that cannot leave the model's folder. */
function relativePath(uri: string): string {
  const refusal = (): Error =>
    badFile(`The glTF refers to ${quote(uri)}, but may name only files beside or below it. Export it as one GLB.`);
  let path: string;
  try {
    path = decodeURIComponent(uri);
  } catch {
    throw badFile(`The glTF refers to ${quote(uri)}, which is no valid URI. Write a percent sign as %25.`);
  }
  const steps = path.split('/').filter((step) => step !== '.');
  if (steps.length === 0 || UNSAFE_CHARACTERS.test(path) || steps.some((step) => UNSAFE_STEP.test(step))) {
    throw refusal();
  }
  return steps.join('/');
}

function decodeDataUri(uri: string, buffer: Entry): Uint8Array {
  const start = uri.indexOf(',') + 1;
  if (!/;base64,$/i.test(uri.slice(0, start))) throw buffer.fault('must be in base 64', 'uri');
  try {
    return bytesOfBase64(uri.slice(start));
  } catch {
    throw buffer.fault('is not valid base 64', 'uri');
  }
}

function readBeside(path: string, readFile: ReadOptions['readFile']): Uint8Array {
  if (!readFile) {
    throw badFile(`The glTF keeps its data in ${quote(path)}. Give the readFile option, or export one GLB.`);
  }
  let content: unknown;
  try {
    content = readFile(path);
  } catch (error) {
    if (error instanceof HullError) throw error;
    throw badFile(`Cannot read ${quote(path)}, which the glTF refers to: ${messageOf(error)}`);
  }
  const bytes = plainBytes(content);
  if (!bytes) throw invalidOption(`The readFile option must return a Uint8Array, but gave none for ${quote(path)}.`);
  return bytes;
}

/** A function from a buffer to its bytes. A file is read only when it is needed, and only once. */
export function bufferLoader(
  { root, binary }: Container,
  readFile: ReadOptions['readFile'],
): (buffer: Entry) => Uint8Array {
  const files = new Map<string, Uint8Array>();
  let held = 0;
  const contentOf = (buffer: Entry): Uint8Array => {
    const uri = buffer.text('uri');
    if (uri === undefined) {
      if (binary && buffer === root.list('buffers')[0]) return binary;
      throw buffer.fault('has no data');
    }
    if (/^data:/i.test(uri)) return decodeDataUri(uri, buffer);
    const path = relativePath(uri);
    const known = files.get(path);
    if (known) return known;
    const bytes = readBeside(path, readFile);
    files.set(path, bytes);
    held += bytes.length;
    if (held > MAX_HELD_BYTES) throw tooLargeToHold("A glTF's data", 'Export it as PLY.');
    return bytes;
  };

  return cached((buffer: Entry) => {
    const length = buffer.whole('byteLength');
    const bytes = contentOf(buffer);
    if (bytes.length >= length) return bytes.subarray(0, length);
    throw badFile(`In the glTF, ${buffer.path} has ${bytes.length} of its ${length} bytes. ${CUT_SHORT}`);
  });
}
