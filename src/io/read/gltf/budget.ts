// Bounds the work that a glTF can ask for. By sharing its data, a small file can describe a vast scene.
import { MAX_GENERATED_POINTS, overLimit } from '../limits.js';

const LIMITS = {
  vertices: MAX_GENERATED_POINTS,
  primitives: 2_000_000,
  /** Each face is an array of its own. */
  faces: 10_000_000,
  'indices, morph targets and joint weights': 300_000_000,
} as const;

export class Budget {
  private readonly spent = new Map<string, number>();

  /** Called before the work is done. */
  spend(kind: keyof typeof LIMITS, count: number): void {
    const total = (this.spent.get(kind) ?? 0) + count;
    this.spent.set(kind, total);
    if (total <= LIMITS[kind]) return;
    throw overLimit(`The glTF scene has over ${LIMITS[kind]} ${kind}, counting every instance. Export a part of it.`);
  }

  spendOnValues(count: number): void {
    this.spend('indices, morph targets and joint weights', count);
  }
}
