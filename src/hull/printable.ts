// The base class of every hull, which says how it is stringified and printed.
import { summaryOf } from './summary.js';
import { hullToJson } from './to-json.js';
import type { Hull, HullJson } from './types.js';

/** A bundler keeps any class with a computed key, and all that it calls. Within a pure call it can be dropped. */
export const Printable = /* @__PURE__ */ ((): new () => Pick<Hull, 'toJSON'> =>
  class {
    toJSON(this: Hull): HullJson {
      return hullToJson(this);
    }

    [Symbol.for('nodejs.util.inspect.custom')](this: Hull): string {
      return summaryOf(this);
    }
  })();
