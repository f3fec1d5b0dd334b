// One program that both requires and imports the package. It prints how many copies it got, and what is wrong.
/* eslint-disable @typescript-eslint/no-require-imports */
/* global require */
const { log } = require('node:console');
const { exports: entries } = require('hullwright/package.json');

// This one needs its optional peer, which can be an ES module only.
const WITH_PEER = './three';
// This one is a file to copy, and runs in a worker alone.
const WORKER = './parallel/worker';

async function main() {
  const faults = [];
  for (const [path, entry] of Object.entries(entries)) {
    if (!entry.require || path === WORKER || path === WITH_PEER) continue;
    const name = `hullwright${path.slice(1)}`;
    const [required, imported] = [require(name), await import(name)].map((module) => Object.keys(module).sort().join());
    if (required === '' || required !== imported) faults.push(`${name} exports [${required}] and [${imported}]`);
  }

  const copies = [require('hullwright'), await import('hullwright')];
  const pools = [require('hullwright/parallel'), await import('hullwright/parallel')];
  const triangle = [0, 0, 2, 0, 0, 2];
  for (const [i, { convexHullAsync }] of pools.entries()) {
    const other = copies[1 - i];
    const error = await convexHullAsync([[NaN]]).catch((reason) => reason);
    if (!(error instanceof other.HullError)) faults.push(`an error of copy ${i} is no HullError to the other`);
    if (new Error() instanceof other.HullError) faults.push('any error is a HullError');
    const hull = await convexHullAsync(triangle, { dimension: 2 });
    if (hull.volume !== 2 || !other.verify(hull, triangle).ok) faults.push(`a hull of copy ${i} is wrong to the other`);
  }
  log(JSON.stringify({ copies: new Set(copies.map((copy) => copy.convexHull)).size, faults }));
}

main();
