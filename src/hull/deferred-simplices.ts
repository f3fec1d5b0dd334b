// Gives a hull `simplices` and `neighbors` that are made on first use. They stay enumerable members of the hull itself,
// as on any other, so that copying, cloning and `JSON.stringify` find them.

export interface SimplexArrays {
  readonly simplices: Uint32Array;
  readonly neighbors: Int32Array;
}

export function deferSimplices(hull: SimplexArrays, make: () => SimplexArrays): void {
  let made: SimplexArrays | undefined;
  for (const name of ['simplices', 'neighbors'] as const) {
    // On a frozen hull this does nothing, and the getter stays.
    const settle = (value: unknown): boolean => Reflect.defineProperty(hull, name, { value, writable: true });
    const get = (): Uint32Array | Int32Array => {
      made ??= make();
      settle(made[name]);
      return made[name];
    };
    Object.defineProperty(hull, name, { get, set: settle, enumerable: true, configurable: true });
  }
}
