// Replaces a file without ever leaving it half written.
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

/** The new content of a file, ready to take its place. */
export interface Draft {
  commit(): void;
  /** Does nothing after `commit`. */
  discard(): void;
}

/** Writes beside the file, and renames on `commit`, so that the file is whole at every moment: either old or new. */
export function draftOf(path: string, bytes: Uint8Array): Draft {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe is to be written to, never replaced.
  if (old && !old.isFile()) return { commit: () => writeFileSync(path, bytes), discard: () => undefined };

  const target = old ? realpathSync(path) : path;
  // The name need not be secret, since 'wx' refuses one that exists, and `node:crypto` is slow to load.
  const draft = join(dirname(target), `.hullwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      if (old) fchmodSync(descriptor, old.mode);
      writeFileSync(descriptor, bytes);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    discard();
    throw error;
  }
  return { commit: () => renameSync(draft, target), discard };
}
