// Passes input to other processes through temporary files.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Holds the content in a file for as long as `use` runs. */
export async function withFile<T>(content: string | Uint8Array, use: (file: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'hullwright-bench-'));
  try {
    const file = join(folder, 'input');
    writeFileSync(file, content);
    return await use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The file holds raw doubles: for each cloud, how many coordinates it has, and then those. */
export function withCloudsFile<T>(clouds: readonly Float64Array[], use: (file: string) => T | Promise<T>): Promise<T> {
  const parts = clouds.flatMap((cloud) => [Float64Array.of(cloud.length), cloud]);
  return withFile(Buffer.concat(parts.map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength))), use);
}

export function readCloudsFile(file: string): Float64Array[] {
  const values = new Float64Array(new Uint8Array(readFileSync(file)).buffer);
  const clouds: Float64Array[] = [];
  for (let at = 0; at < values.length; at += 1 + values[at]) clouds.push(values.slice(at + 1, at + 1 + values[at]));
  return clouds;
}
