// Passes points to a worker process through a temporary file.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Holds the coordinates as raw doubles in a file for as long as `use` runs. */
export async function withPointsFile<T>(coordinates: Float64Array, use: (file: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'hullwright-bench-'));
  try {
    const file = join(folder, 'points.f64');
    writeFileSync(file, coordinates);
    return await use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
