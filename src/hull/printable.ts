// The base class of every hull, which says how it is stringified and printed.
import { summaryOf } from './summary.js';
import { hullToJson } from './to-json.js';
import type { Hull, HullJson } from './types.js';

/** A bundler keeps any class with a computed key, and all that it calls. Within a pure call it can be dropped. */
export const Printable = /* @__PURE__ */ ((): new () => Pick<Hull, 'toJSON'> =>
  class {
    /** A proxy of a hull, such as Vue makes, has no private member, and so none of those that are made on first use. */
    readonly #isOriginal = true;

    toJSON(this: Hull): HullJson {
      const isOriginal = #isOriginal in (this as object);
      return isOriginal ? hullToJson(this) : ({ ...this } as unknown as HullJson);
    }

    [Symbol.for('nodejs.util.inspect.custom')](this: Hull): string {
      return summaryOf(this);
    }
  })();
