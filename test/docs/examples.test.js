import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplesIn, runExample } from './run-example.js';

const pages = [
  ...readdirSync('.').filter((name) => name === 'README.md'),
  ...readdirSync('docs').map((name) => `docs/${name}`),
];

for (const page of pages.filter((name) => name.endsWith('.md'))) {
  for (const example of examplesIn(readFileSync(page, 'utf8'))) {
    test.concurrent(`${page}:${example.line} runs and prints what it says`, async () => {
      const { claimed, printed } = await runExample(example);
      expect(printed).toEqual(claimed);
    });
  }
}

test('a wrong claim and a broken example are both noticed', async () => {
  const [wrong, broken] = examplesIn(
    '```js\nconsole.log([1 + 1]); // 3\n```\n```ts\nskipped\n```\n```js\nmissing();\n```',
  );
  expect(await runExample(wrong)).toEqual({ claimed: [[2, '3']], printed: [[2, '[ 2 ]']] });
  await expect(runExample(broken)).rejects.toThrow('missing is not defined');
});
