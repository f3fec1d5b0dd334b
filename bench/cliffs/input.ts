// Names an input of the cliff benchmark, so that each process can make it for itself.
import { seededRandom, type Rows } from '../inputs/vectors.js';
import { FAMILIES, RANDOM_FAMILIES } from './families.js';

export interface Input {
  readonly family: string;
  readonly dimension: number;
  /** What the family is asked for, which it may not meet. */
  readonly count: number;
  readonly seed: number;
}

export function rowsOf({ family, dimension, count, seed }: Input): Rows {
  const found = [...FAMILIES, ...RANDOM_FAMILIES].find(({ name }) => name === family);
  if (!found) throw new Error(`There is no family ${family}.`);
  return found.make(count, dimension, seededRandom(seed));
}
