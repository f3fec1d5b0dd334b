// fast-check, for the functions that need it. No module uses it while loading, so the others work without it.
import type * as FastCheck from 'fast-check';
import { invalidInput } from '../../predicates/error.js';
import { findFastCheck } from './find-fast-check.js';

/** The package, or an error that says how to install it. */
export function fastCheck(): typeof FastCheck {
  let cause: unknown;
  try {
    const found = findFastCheck();
    // A bundler may put an empty module in the place of a missing peer.
    if (typeof found.Arbitrary === 'function') return found;
  } catch (error) {
    cause = error;
  }
  const message =
    'hardPoints, hardShapes and hullProperty need fast-check beside hullwright. Run: npm install fast-check';
  throw Object.assign(invalidInput(message), { cause });
}
