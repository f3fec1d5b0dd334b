// Stands in for `withRoom` of src/core/arrays.ts, which asks an array for its constructor.
import { Entries } from '../heap';

export function withRoom<T>(array: Entries<T>, length: i32): Entries<T> {
  if (length <= array.length) return array;
  const larger = new Entries<T>(max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
