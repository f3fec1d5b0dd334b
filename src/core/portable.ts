// What all portable code shares. That is source that runs as JavaScript, and that assembly/build.js also compiles to
// WebAssembly. There a `number` is a 32-bit integer. assembly/README.md has the rules.

/** A number that need not be whole. */
export type Double = number;

/** A number that is to be stored in a `Uint8Array`. */
export type Byte = number;

/**
 * An engine changes to optimised WebAssembly only between calls. So a long loop is a series of calls, each of which
 * takes this many steps. A function whose name ends in `Stretch` is never inlined.
 */
export const STRETCH = 2048;
