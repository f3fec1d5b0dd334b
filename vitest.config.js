import { fileURLToPath, URL } from 'node:url';
import { defineConfig } from 'vitest/config';

const INSTALL_TESTS = 'test/package/install.test.js';
const DIST = fileURLToPath(new URL('dist', import.meta.url));

export default defineConfig({
  test: {
    // Only a hang should reach these: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        // A test that imports a source file gets what tsc made of it. `npm test` builds first.
        resolve: { alias: [{ find: /^(?:\.\.\/)+(src|predicates)\//, replacement: `${DIST}/$1/` }] },
        test: {
          name: 'main',
          include: ['test/**/*.test.{js,ts}', 'property-tests/**/*.test.{js,ts}'],
          exclude: [INSTALL_TESTS],
          // Node itself runs the built package, as it does for users, and the oracle, which is quicker so.
          server: {
            deps: {
              external: [/\/dist\/(src|predicates|esm|node)\//, /\/property-tests\/oracle\//, /\/test\/helpers\.js$/],
            },
          },
          // A worker loads the library once for all its files, so no test may leave a change behind, or mock a module.
          // test/fresh-copy.js gives a copy with a state of its own.
          isolate: false,
          restoreMocks: true,
          unstubGlobals: true,
          setupFiles: ['test/setup.js'],
          // The oracles make much short-lived garbage.
          execArgv: ['--max-semi-space-size=64'],
        },
      },
      // These need the npm registry.
      { extends: true, test: { name: 'install', include: [INSTALL_TESTS] } },
    ],
  },
});
