// The diagram that the caller gets with the option `clip`.
import { joinLists } from '../../core/lists.js';
import type { Mode } from '../../core/options.js';
import { checkSite } from '../../sites/check-site.js';
import type { CellTable, ClippedCell, ClippedDiagram, VoronoiDiagram } from '../types.js';
import { OverlayCell } from './clipped-cell.js';
import { overlayOf, type Overlay } from './overlay.js';

export class ClippedResult implements ClippedDiagram {
  readonly mode: Mode;
  readonly dimension = 2;
  readonly rank: number;
  readonly count: number;
  readonly points: Float64Array;
  readonly bounds: VoronoiDiagram['bounds'];
  readonly vertices: Float64Array;
  readonly clip: readonly Float64Array[];
  declare readonly tolerance?: number;

  readonly #overlay: Overlay;
  readonly #cells: (ClippedCell | undefined)[];
  #table: CellTable | undefined;

  /** The cells of `whole` are closed. */
  constructor(whole: VoronoiDiagram, rings: readonly Float64Array[]) {
    this.mode = whole.mode;
    this.rank = whole.rank;
    this.count = whole.count;
    this.points = whole.points;
    this.bounds = whole.bounds;
    this.vertices = whole.vertices;
    this.clip = rings;
    if (whole.tolerance !== undefined) this.tolerance = whole.tolerance;
    this.#overlay = overlayOf(whole.cellTable, rings);
    this.#cells = new Array<ClippedCell | undefined>(whole.count).fill(undefined);
  }

  get cellTable(): CellTable {
    return (this.#table ??= tableOf(Array.from(this.#cells, (_, site) => this.cell(site))));
  }

  cell(site: number): ClippedCell {
    checkSite(site, this.count);
    return (this.#cells[site] ??= new OverlayCell(this.#overlay, site));
  }
}

function tableOf(cells: readonly ClippedCell[]): CellTable {
  const cornerStarts = new Uint32Array(cells.length + 1);
  cells.forEach(({ coordinates }, site) => (cornerStarts[site + 1] = cornerStarts[site] + coordinates.length / 2));
  const coordinates = new Float64Array(2 * cornerStarts[cells.length]);
  cells.forEach((cell, site) => coordinates.set(cell.coordinates, 2 * cornerStarts[site]));
  const neighbors = joinLists(cells.length, (site) => cells[site].neighbors);
  return {
    cornerStarts,
    coordinates,
    rayStarts: new Uint32Array(cells.length + 1),
    rays: new Float64Array(0),
    neighborStarts: Uint32Array.from(neighbors.starts),
    neighbors: Uint32Array.from(neighbors.items),
    volumes: Float64Array.from(cells, ({ volume }) => volume),
  };
}
