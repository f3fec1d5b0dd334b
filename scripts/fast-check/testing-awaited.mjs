// The entry point hullwright/testing for an `import` that lacks the condition `module-sync`.
import '#await-fast-check';

export * from './testing.mjs';
