// Replaces a file without ever leaving it half written.
import { randomUUID } from 'node:crypto';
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

/** Writes beside the file and then renames, so that the file is whole at every moment: either old or new. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe is to be written to, never replaced.
  if (old && !old.isFile()) return writeFileSync(path, bytes);

  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.hullwright-${randomUUID()}.tmp`);
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      if (old) fchmodSync(descriptor, old.mode);
      writeFileSync(descriptor, bytes);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
