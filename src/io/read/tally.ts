// Counts what a reader passes over, so that each kind gets one note however often it comes.

export class Tally {
  private readonly kinds = new Map<string, { count: number; line: number }>();

  /** `kind` is a plural, as in "faces of two vertices". */
  add(kind: string, line: number): void {
    const entry = this.kinds.get(kind) ?? { count: 0, line };
    entry.count++;
    this.kinds.set(kind, entry);
  }

  get notes(): string[] {
    return [...this.kinds].map(([kind, { count, line }]) => `Skipped ${kind}: ${count}. The first: Line ${line}.`);
  }
}
