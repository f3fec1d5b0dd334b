// Bundles the viewer's page into one HTML text.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundle, bundleWithPackages } from './bundle.js';
import { licencesOf } from './licences.js';

const FOLDER = 'src/viewer/page';

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The viewer as one HTML text, in which `hullwright view` has only to replace the comment "subject". */
export async function viewerPage() {
  const worker = await bundleWithPackages(`${FOLDER}/worker.ts`);
  const main = await bundleWithPackages(`${FOLDER}/main.ts`, {
    define: { WORKER_SOURCE: JSON.stringify(worker.text) },
  });
  const script = main.text;
  const style = await bundle(`${FOLDER}/page.css`);
  if (script.includes('<!--')) throw new Error('The script has "<!--", which changes how HTML reads a script.');

  // The page can run nothing but its own script, and can reach no network.
  const policy = `default-src 'none'; script-src ${hashOf(script)} 'wasm-unsafe-eval'; style-src ${hashOf(style)}; worker-src blob:`;
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
    licences: `<!--\nThis page contains:\n\n${licencesOf([...main.packages, ...worker.packages])}\n-->`,
  };
  return readFileSync(`${FOLDER}/page.html`, 'utf8').replace(
    /<!-- (\w+) -->/g,
    (comment, name) => parts[name] ?? comment,
  );
}
