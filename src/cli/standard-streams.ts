// Reads and writes the standard streams by their descriptors, since Node's stream objects are slow to load.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { HullError } from '../../predicates/error.js';

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

const RETRY_MS = 2;

/** The first test spares a pipe or a file the loading of `node:tty`. */
export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && isatty(descriptor);
}

/** Gives the number of bytes that were read: 0 at the end. */
export function readBytes(descriptor: number, into: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, into));
  } catch (error) {
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}

export function writeOutput(content: string | Uint8Array): void {
  try {
    writeAll(STANDARD_OUTPUT, content);
  } catch (error) {
    // A reader that has seen enough, such as `head`, closes the pipe: that is no failure.
    if (codeOf(error) === 'EPIPE' || codeOf(error) === 'EOF') return;
    throw new HullError('INVALID_INPUT', `Cannot write to standard output: ${(error as Error).message}.`);
  }
}

export function writeMessage(text: string): void {
  try {
    writeAll(STANDARD_ERROR, text);
  } catch {
    // There is nowhere left to report this.
  }
}

function writeAll(descriptor: number, content: string | Uint8Array): void {
  // A Windows console takes bytes in its own code page, and only Node's stream converts them.
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    (descriptor === STANDARD_OUTPUT ? process.stdout : process.stderr).write(content);
    return;
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
}

/** A pipe may have been left non-blocking by the process that made it. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
