// Stands for src/testing/find-fast-check.ts in CommonJS and in bundles, which cannot wait for an import.
/* eslint-disable @typescript-eslint/no-require-imports, no-useless-catch */
/* global exports, require */
exports.findFastCheck = function findFastCheck() {
  // Bundlers let a package be missing only where it is required within a try block.
  try {
    return require('fast-check');
  } catch (error) {
    throw error;
  }
};
