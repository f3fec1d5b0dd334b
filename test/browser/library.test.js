import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { bundle } from '../../scripts/bundle.js';
import { parallel, synchronous } from './app.js';
import { describeInChromium, serve } from './chromium.js';

const STRICT = "default-src 'none'; script-src 'self'";
const APP = 'test/browser/app.js';

async function viteFiles() {
  const rollupOptions = {
    input: resolve(APP),
    preserveEntrySignatures: 'strict',
    output: { entryFileNames: 'app.js' },
  };
  const { output } = await build({ configFile: false, logLevel: 'error', build: { write: false, rollupOptions } });
  return Object.fromEntries(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]));
}

/** esbuild does not follow a worker's URL. */
const esbuildFiles = async () => ({ '/app.js': await bundle(APP, { format: 'esm' }) });

describeInChromium('the library under a content security policy', (open) => {
  async function load(files, policy) {
    const { page, errors } = await open(await serve({ '/': '<!doctype html>', ...files }, policy));
    return { call: (name) => page.evaluate(`import('/app.js').then((app) => app.${name}())`), errors };
  }

  test("bundled by Vite, it gives Node's answers with no eval, WebAssembly or blob", async () => {
    const { call, errors } = await load(await viteFiles(), STRICT);
    expect(await call('synchronous')).toEqual(synchronous());
    expect(await call('parallel')).toEqual(await parallel());
    expect(errors).toEqual([]);
  });

  test('bundled by esbuild, it starts workers from the embedded copy', async () => {
    const { call } = await load(await esbuildFiles(), `${STRICT} 'wasm-unsafe-eval'; worker-src 'self' blob:`);
    expect(await call('synchronous')).toEqual(synchronous());
    expect(await call('parallel')).toEqual(await parallel());
  });

  test("where blobs are forbidden too, it asks for the worker's file, and then works", async () => {
    const files = await esbuildFiles();
    await expect((await load(files, STRICT)).call('parallel')).rejects.toThrow('hullwright/parallel/worker');
    files['/hullwright-worker.js'] = readFileSync('dist/esm/hullwright-worker.js');
    expect(await (await load(files, STRICT)).call('parallel')).toEqual(await parallel());
  });
});
