// Checked access to the objects of a glTF's JSON. Each knows its own path, for faults.
import { badFile } from '../faults.js';
import { isRecord } from '../json-document.js';

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export class Entry {
  /** Such as `meshes[0].primitives[1]`; empty for the root. */
  readonly path: string;
  private readonly value: Record<string, unknown>;
  private readonly root: Entry;
  /** Each list is wrapped once, so that an object of the file is always the same `Entry`, and can key a map. */
  private lists: Map<string, readonly Entry[]> | undefined;

  constructor(value: unknown, path = '', root?: Entry) {
    this.path = path;
    this.root = root ?? this;
    if (!isRecord(value)) throw this.fault('must be an object');
    this.value = value;
  }

  fault(problem: string, key?: string): Error {
    const path = key === undefined ? this.path : this.pathOf(key);
    return badFile(`In the glTF, ${path || 'the JSON'} ${problem}. Export the model again.`);
  }

  get keys(): string[] {
    return Object.keys(this.value);
  }

  has(key: string): boolean {
    return this.value[key] !== undefined;
  }

  isTrue(key: string): boolean {
    return this.value[key] === true;
  }

  /** Without a fallback, the key must be there. */
  whole(key: string, fallback?: number): number {
    const value = this.value[key] ?? fallback;
    if (isWhole(value)) return value;
    throw this.fault('must be a whole number', key);
  }

  text(key: string): string | undefined {
    const value = this.value[key] ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    throw this.fault('must be a string', key);
  }

  texts(key: string): string[] {
    const items = this.items(key);
    if (items.every((item) => typeof item === 'string')) return items;
    throw this.fault('must be a list of strings', key);
  }

  numbers(key: string, length: number): number[] | undefined {
    if (!this.has(key)) return undefined;
    const items = this.items(key);
    if (items.length === length && items.every(Number.isFinite)) return items as number[];
    throw this.fault(`must be a list of ${length} numbers`, key);
  }

  child(key: string): Entry {
    return new Entry(this.value[key], this.pathOf(key), this.root);
  }

  extension(name: string): Entry | undefined {
    const extensions = this.has('extensions') ? this.child('extensions') : undefined;
    return extensions?.has(name) ? extensions.child(name) : undefined;
  }

  /** The objects of a list, which may be absent. */
  list(key: string): readonly Entry[] {
    this.lists ??= new Map();
    const wrap = (item: unknown, at: number): Entry => new Entry(item, this.pathOf(`${key}[${at}]`), this.root);
    const list = this.lists.get(key) ?? this.items(key).map(wrap);
    this.lists.set(key, list);
    return list;
  }

  /** The object of one of the root's lists that the index under `key` points to. */
  target(key: string, listName: string): Entry {
    return this.resolve(this.whole(key), key, listName);
  }

  /** As `target`, for a list of indices. */
  targets(key: string, listName: string): Entry[] {
    return this.items(key).map((index) => this.resolve(index, key, listName));
  }

  private resolve(index: unknown, key: string, listName: string): Entry {
    if (!isWhole(index)) throw this.fault('must hold whole numbers', key);
    const list = this.root.list(listName);
    if (index < list.length) return list[index];
    throw this.fault(`refers to ${listName}[${index}], but there are ${list.length}`, key);
  }

  private items(key: string): unknown[] {
    const items: unknown = this.value[key] ?? [];
    if (Array.isArray(items)) return items;
    throw this.fault('must be a list', key);
  }

  private pathOf(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }
}
