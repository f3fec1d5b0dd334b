// A record's values beside its coordinates, under a name each.
import type { Properties } from '../attributes.js';

export class RowAttributes {
  /** Distinct and never empty, in the order of the columns. */
  readonly keys: readonly string[];
  private readonly positions: readonly number[];

  constructor(names: readonly string[], coordinates: readonly number[]) {
    this.positions = [...names.keys()].filter((at) => !coordinates.includes(at));
    const own = new Set(names);
    const used = new Set<string>();
    this.keys = this.positions.map((at) => {
      let key = names[at];
      if (key === '' || used.has(key)) {
        key = `${key || 'column'}_${at + 1}`;
        while (own.has(key)) key += '_';
      }
      used.add(key);
      return key;
    });
  }

  keyOf(position: number): string | undefined {
    return this.keys[this.positions.indexOf(position)];
  }

  /** `Object.fromEntries` keeps a key such as `__proto__` as data. */
  propertiesOf(record: readonly unknown[]): Properties {
    const entries = this.positions.map((at, index) => [this.keys[index], record[at]] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
