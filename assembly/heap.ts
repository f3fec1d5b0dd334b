// The memory of a WebAssembly build, and the typed arrays that portable code finds there. Nothing is freed until a
// reset.

const PAGE_BITS = 16;

/** It throws. A declared function is imported under the name of its file. */
declare function refuse(): void;

let end: usize = __heap_base;
/** Memory from here on has never been written to. It is zero, and costs nothing until it is touched. */
let untouched: usize = __heap_base;

export function resetHeap(): void {
  end = __heap_base;
}

/** Frees an array, and all that was allocated after it. */
export function freeFrom(address: usize): void {
  end = address - 4;
}

/** The address of an array that is not cleared. It starts a cache line, and its length is in the four bytes before. */
export function allocate(length: i32, entryBytes: i32): usize {
  const address = (end + 4 + 63) & ~63;
  const stop = <u64>address + <u64>length * entryBytes;
  if (stop > (<u64>memory.size()) << PAGE_BITS) refuse();
  end = <usize>stop;
  untouched = max(untouched, end);
  store<i32>(address - 4, length);
  return address;
}

export function allocateZeros(length: i32, entryBytes: i32): usize {
  const dirtyEnd = untouched;
  const address = allocate(length, entryBytes);
  if (address < dirtyEnd) memory.fill(address, 0, min(end, dirtyEnd) - address);
  return address;
}

/** A typed array that is just an address. No index is checked: portable code must not read beyond an array. */
@final
@unmanaged
export class Entries<T> {
  [key: number]: T;

  constructor(length: i32) {
    return changetype<Entries<T>>(allocateZeros(length, sizeof<T>()));
  }

  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline @operator('[]') private read(index: i32): T {
    return load<T>(changetype<usize>(this) + (index << alignof<T>()));
  }

  @inline @operator('[]=') private write(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (index << alignof<T>()), value);
  }

  set(source: Entries<T>): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), source.length * sizeof<T>());
  }

  /** Only zeros can be written. */
  fill(zero: u8, start: i32, stop: i32): void {
    memory.fill(changetype<usize>(this) + start * sizeof<T>(), zero, (stop - start) * sizeof<T>());
  }

  copyWithin(target: i32, start: i32, stop: i32): void {
    const address = changetype<usize>(this);
    memory.copy(address + target * sizeof<T>(), address + start * sizeof<T>(), (stop - start) * sizeof<T>());
  }
}
