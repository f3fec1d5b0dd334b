import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';

const manual = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));
const pages = ['README.md', 'CONTRIBUTING.md', join('assembly', 'README.md'), ...manual];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```.*?^ *```/gms, '');

function anchorsOf(page) {
  const slugger = new Slugger();
  return [...proseOf(page).matchAll(/^#+ (.*?)\r?$/gm)].map(([, heading]) => slugger.slug(heading));
}

/** The links of a page that stay within the repository. */
function linksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path === '' ? page : join(dirname(page), path),
    anchor,
  }));
}

const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));

test.each(pages)('every link in %s leads to a file and a heading that exist', (page) => {
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const linked = linksOf('README.md').map(({ file }) => file);
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});

test('every picture is shown on some page', () => {
  const shown = pages.flatMap(linksOf).map(({ file }) => file);
  const pictures = readdirSync(join('docs', 'pictures')).map((name) => join('docs', 'pictures', name));
  expect(pictures.filter((picture) => !shown.includes(picture))).toEqual([]);
});
