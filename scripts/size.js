// Measures the minified browser bundle of each import in docs/package.md. Run as a script, it prints the sizes.
import console from 'node:console';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { bundleImport } from './bundle.js';

/** The tests hold each bundle to its `limit`, in gzipped kilobytes. */
export const IMPORTS = [
  { name: 'convexHull', entry: 'hullwright', limit: 87 },
  { name: 'orient3d', entry: 'hullwright/predicates', limit: 4 },
  { name: 'delaunay', entry: 'hullwright', limit: 41 },
  { name: 'triangulate', entry: 'hullwright', limit: 30 },
  { name: '*', entry: 'hullwright', limit: 300 },
];

/** The sizes of one import's bundle, in kilobytes. */
export async function sizesOf({ name, entry }) {
  const contents = await bundleImport(name, entry);
  return { minified: contents.length / 1000, gzipped: gzipSync(contents).length / 1000 };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const column = (kilobytes) => `${kilobytes.toFixed(1).padStart(6)} kB`;
  for (const { name, entry, limit } of IMPORTS) {
    const { minified, gzipped } = await sizesOf({ name, entry });
    const label = `${name} from ${entry}`.padEnd(36);
    console.log(`${label}${column(minified)} minified ${column(gzipped)} gzipped ${column(limit)} at most`);
  }
}
