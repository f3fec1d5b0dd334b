// A hull as it comes back from a worker, with its error if it was built to a budget.
import { fromRecord, type HullRecord } from '../hull/record.js';
import type { Hull } from '../hull/types.js';

export type Answer = HullRecord & { readonly error?: number };

export function hullOfAnswer(answer: Answer): Hull {
  const hull = fromRecord(answer);
  return answer.error === undefined ? hull : Object.assign(hull, { error: answer.error });
}
