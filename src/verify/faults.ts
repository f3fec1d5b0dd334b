// The kinds of fault that `verify` reports, and the list that collects them.

export type FaultKind =
  | 'malformed'
  | 'rank'
  | 'open'
  | 'orientation'
  | 'flat'
  | 'concave'
  | 'overlap'
  | 'outside'
  | 'not-extreme'
  | 'duplicate'
  | 'vertices'
  | 'neighbors'
  | 'facets'
  | 'plane'
  | 'width'
  | 'not-delaunay'
  | 'missing'
  | 'representative'
  | 'cells'
  | 'moved'
  | 'added'
  | 'chain'
  | 'fill'
  | 'segments'
  | 'regions'
  | 'skinny';

/** One broken promise, with the indices that show it. */
export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
  readonly point?: number;
  readonly simplex?: number;
  readonly facet?: number;
  /** An input segment of a shape. */
  readonly segment?: number;
  /** The points of a ridge. */
  readonly ridge?: readonly number[];
}

const MOST_OF_A_KIND = 20;

export class Faults {
  readonly list: Fault[] = [];
  private readonly counts = new Map<FaultKind, number>();

  get none(): boolean {
    return this.list.length === 0;
  }

  /** Whether more of this kind would be dropped. */
  isFull(kind: FaultKind): boolean {
    return this.counts.get(kind) === MOST_OF_A_KIND;
  }

  add(kind: FaultKind, message: string, where: Omit<Fault, 'kind' | 'message'> = {}): void {
    if (this.isFull(kind)) return;
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
    this.list.push({ kind, message, ...where });
  }
}
