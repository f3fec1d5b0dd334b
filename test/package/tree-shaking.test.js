import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sourcesOfImport } from '../../scripts/bundle.js';
import { IMPORTS, sizesOf } from '../../scripts/size.js';

const packagesIn = (modules) => [...new Set(modules.flatMap((file) => /node_modules\/([^/]+)/.exec(file)?.[1] ?? []))];
const foldersIn = (modules) => [...new Set(modules.flatMap((file) => /^src\/(\w+)\//.exec(file)?.[1] ?? []))].sort();

test('convexHull alone brings none of the algorithms, readers, triangulations or checkers', async () => {
  const modules = await sourcesOfImport('convexHull', 'hullwright');
  expect(foldersIn(modules)).toEqual(['core', 'hull', 'mesh', 'planes', 'points', 'polytope', 'quickhull']);
});

test('delaunay alone brings no exact hull and no cull', async () => {
  const modules = await sourcesOfImport('delaunay', 'hullwright');
  expect(modules.filter((file) => /\/(hull|quickhull\/(exact|cull))\//.test(file))).toEqual([]);
});

test("verify brings none of the triangulation's builder", async () => {
  expect(foldersIn(await sourcesOfImport('verify', 'hullwright'))).not.toContain('delaunay');
});

test.each(IMPORTS)('$name from $entry is at most $limit kB gzipped', async (row) => {
  expect((await sizesOf(row)).gzipped).toBeLessThanOrEqual(row.limit);
});

test('every size in docs/package.md has a limit', () => {
  const rows = readFileSync('docs/package.md', 'utf8').matchAll(/^\| (\S+) from `(\S+)`.* kB \|$/gm);
  const listed = Array.from(rows, ([, name, entry]) => [name === 'Everything' ? '*' : name.slice(1, -1), entry]);
  expect(listed).toEqual(IMPORTS.map(({ name, entry }) => [name, entry]));
});

test('HullError alone brings nothing else, so no module of the main entry has a side effect', async () => {
  expect(await sourcesOfImport('HullError', 'hullwright')).toEqual(['predicates/error.ts']);
});

test('the main entry depends on robust-predicates alone', async () => {
  expect(packagesIn(await sourcesOfImport('*', 'hullwright'))).toEqual(['robust-predicates']);
});

test('the predicates bring no hull', async () => {
  const modules = await sourcesOfImport('*', 'hullwright/predicates');
  expect(modules).toContain('predicates/orient3d.ts');
  expect(foldersIn(modules)).toEqual([]);
});
