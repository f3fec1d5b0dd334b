// Takes the place of AssemblyScript's runtime. There is no collector: an object lasts until the heap is reset.
import { allocateZeros } from './heap';

/** The compiler calls this for each `new`. */
export function __alloc(size: usize): usize {
  return allocateZeros(<i32>size, 1);
}
