// The types of portable code: source that runs as JavaScript, and that assembly/build.js also compiles to WebAssembly.
// There a `number` is a 32-bit integer. docs/architecture.md has the rules.

/** A number that need not be whole. */
export type Double = number;
