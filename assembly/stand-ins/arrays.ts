// Stands in for the functions of src/core/arrays.ts that take any kind of array.
import { Entries } from '../heap';

export function withRoom<T>(array: Entries<T>, length: i32): Entries<T> {
  if (length <= array.length) return array;
  const larger = new Entries<T>(max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

export function copyPart<T>(from: Entries<T>, start: i32, end: i32, into: Entries<T>): Entries<T> {
  const copy = withRoom(into, end - start);
  memory.copy(changetype<usize>(copy), changetype<usize>(from) + start * sizeof<T>(), (end - start) * sizeof<T>());
  return copy;
}
