// The entry point hullwright/testing of the build for Node, for an `import` that lacks the condition `module-sync`.
// It lies outside dist/node, whose own package.json would hide the `imports` of the package.

// Node and test runners have the condition `node-addons`, and wait here for fast-check. Bundlers lack it, and get an
// import that does nothing: they can require an ES module, but cannot put a top-level await into CommonJS.
import '#await-fast-check';

export * from '../node/testing.mjs';
