// Gathers the licences of the packages in a bundle.
import { readdirSync, readFileSync } from 'node:fs';

function licenceIn(folder) {
  return readFileSync(`${folder}/${readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))}`, 'utf8');
}

/** The notice for a bundle of hullwright with some of its dependencies. */
export function licencesOf(packages) {
  const others = [...new Set(packages)].sort().map((name) => `${name}\n\n${licenceIn(`node_modules/${name}`)}`);
  return [`hullwright\n\n${licenceIn('.')}`, ...others].join('\n\n');
}
