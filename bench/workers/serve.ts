// The JavaScript side of the protocol that ../timing.ts describes.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { splitClouds } from '../clouds.js';
import type { Pass } from '../timing.js';

export interface Library<Input, Result> {
  /** Puts a cloud in the shape that the library wants. It is not timed. */
  convert(cloud: Float64Array): Input;
  run(input: Input, dimension: number): Result;
  /** It is not timed. */
  countVertices(result: Result): number;
}

export async function serve<Input, Result>(library: Library<Input, Result>): Promise<void> {
  const [dimension, count] = process.argv.slice(3, 5).map(Number);
  const coordinates = new Float64Array(new Uint8Array(readFileSync(process.argv[2])).buffer);
  const inputs = splitClouds(coordinates, count * dimension).map(library.convert);

  const requests = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  console.log('ready');
  while (!(await requests.next()).done) {
    const pass: Pass = { milliseconds: 0, vertices: 0 };
    for (const input of inputs) {
      const start = performance.now();
      const result = library.run(input, dimension);
      pass.milliseconds += performance.now() - start;
      pass.vertices += library.countVertices(result);
    }
    console.log(JSON.stringify(pass));
  }
}
