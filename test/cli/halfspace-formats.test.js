import { expect, test } from 'vitest';
import { workplace } from './process.js';

const { shell } = workplace();

test('halfspace offers only the formats of halfspaces, and still takes the others that work', () => {
  expect(shell('hullwright halfspace --help').stdout).toMatch(
    /tell:\s+xyz,\s+csv,\s+tsv,\s+json,\s+qhull,\s+ine,\s+npy\n/,
  );
  const { stdout } = shell('hullwright halfspace --format geojson --json', '[[1, -2], [-1, 0]]');
  expect(JSON.parse(stdout).volume).toBe(2);
});
