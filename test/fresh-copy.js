// Makes copies of parts of the library that share no state with the one that the other tests use.
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';

/**
 * Takes files under src/. Each call of the result loads them anew and gives all their exports. That copy finds the
 * call's argument in place of the global `WebAssembly`.
 */
export function copierOf(...files) {
  const contents = files.map((file) => `export * from './${file}';`).join('\n');
  const stdin = { contents, resolveDir: 'dist/src' };
  const [script] = buildSync({ stdin, bundle: true, format: 'cjs', write: false }).outputFiles;
  const load = compileFunction(`'use strict';${script.text}`, ['module', 'WebAssembly']);
  return (webAssembly) => {
    const module = {};
    load(module, webAssembly);
    return module.exports;
  };
}
