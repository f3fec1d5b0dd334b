import { defineConfig } from 'vitest/config';

const INSTALL_TESTS = 'test/package/install.test.js';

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
        test: {
          name: 'main',
          include: ['test/**/*.test.{js,ts}', 'property-tests/**/*.test.{js,ts}'],
          exclude: [INSTALL_TESTS],
          // The built package is run by Node itself, as it is for users.
          server: { deps: { external: [/\/dist\/(src|predicates|esm|node)\//] } },
        },
      },
      // These need the npm registry.
      { extends: true, test: { name: 'install', include: [INSTALL_TESTS] } },
    ],
  },
});
