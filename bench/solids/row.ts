// One comparison in the benchmark of solids and sites.

/** Does the whole of a piece of work once, and returns a number made from its answers, so that they are read. */
export type Work = () => number;

export interface Sides {
  readonly ours: Work;
  readonly other: Work;
  /** How many calls one run of each side makes. The table gives the time of one. */
  readonly calls?: number;
  /** If given, the two sides' numbers must agree to this relative error. */
  readonly agreement?: number;
}

export interface SolidRow {
  readonly name: string;
  /** What `other` is: a peer's call, or a yardstick such as the hull's own build. */
  readonly against: string;
  /** Makes the input. It is not timed. */
  prepare(): Sides | Promise<Sides>;
}
