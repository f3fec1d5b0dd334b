// fast-check, which is an optional peer. No module uses it while loading, so all that does not need it works without it.
import type * as fc from 'fast-check';
import { invalidInput } from '../../predicates/error.js';
import { findFastCheck } from './find-fast-check.js';

export type FastCheck = typeof fc;

let found: FastCheck | undefined;

/** The package. Where it is missing, the error names `caller` and says how to install it. */
export function fastCheck(caller = 'hullwright/testing'): FastCheck {
  found ??= load(caller);
  if (found?.Arbitrary) return found;
  throw invalidInput(`${caller} needs fast-check beside hullwright. Run: npm install fast-check`);
}

/** npm installs a version that needs a newer Node with no more than a warning, and it then throws while it loads. */
function load(caller: string): FastCheck | undefined {
  try {
    return findFastCheck();
  } catch (error) {
    const [cause] = String(error).split('\n');
    throw invalidInput(
      `${caller} cannot load fast-check (${cause}). ` +
        'Its version 5 needs Node 22.12 or later. With an older Node, run: npm install fast-check@4',
    );
  }
}
