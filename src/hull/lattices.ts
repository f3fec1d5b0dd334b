// Keeps the exact vertices of decimal hulls, for the tools that must not use their rounded coordinates.

/** Decimals as whole numbers of one unit on each axis. Scaling an axis changes no orientation, and so no hull. */
export interface Lattice {
  /** Each is a safe integer. */
  readonly coordinates: Float64Array;
  /** For each axis, the power of ten that is its unit. */
  readonly exponents: readonly number[];
}

/** The true vertices of each decimal hull, whose own `coordinates` are rounded. */
export const lattices = /* @__PURE__ */ new WeakMap<object, Lattice>();
