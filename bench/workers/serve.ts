// The JavaScript side of the protocol that ../runner.ts describes.
import { createInterface } from 'node:readline';
import { readCloudsFile } from '../files.js';
import type { Pass } from '../runner.js';

export interface Library<Answer> {
  /** Puts a cloud in the form that the library wants, and returns the work that is timed. */
  prepare(cloud: Float64Array, dimension: number): () => Answer;
  /** The size of the answer. It is not timed. */
  count(answer: Answer): number;
}

export async function serve<Answer>(library: Library<Answer>): Promise<void> {
  const [file, dimension] = process.argv.slice(2);
  const works = readCloudsFile(file).map((cloud) => library.prepare(cloud, Number(dimension)));

  const requests = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  console.log('ready');
  while (!(await requests.next()).done) {
    const pass: Pass = { milliseconds: 0, count: 0 };
    for (const work of works) {
      const start = performance.now();
      const answer = work();
      pass.milliseconds += performance.now() - start;
      pass.count += library.count(answer);
    }
    console.log(JSON.stringify(pass));
  }
}
