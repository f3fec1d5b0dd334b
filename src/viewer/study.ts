// Computes a study: one view of a file, with all that the page needs to show it. The page leaves this to a worker.
import { Frame } from './frame.js';
import type { Part, Subject } from './input/subject.js';
import { withColumns } from './input/table.js';
import { cells } from './views/cells.js';
import { collider } from './views/collider.js';
import { hulls } from './views/hulls.js';
import { mesh } from './views/mesh.js';
import { outline } from './views/outline.js';
import { triangulation } from './views/triangulation.js';
import type { Outcome, Product, Scene, Settings, View } from './views/view.js';

const VIEWS: Readonly<Record<string, View>> = {
  hulls,
  collider,
  delaunay: triangulation,
  voronoi: cells,
  outline,
  mesh,
};

/** The formats whose files mostly have y up. */
const Y_UP_FORMATS = ['gltf', 'glb', 'obj', 'off'];

/** One view of a subject, ready to show. */
export interface Study extends Omit<Outcome, 'products'> {
  readonly view: string;
  /** The id and the title of each view that suits the subject. */
  readonly views: readonly (readonly [id: string, title: string])[];
  readonly products: readonly Omit<Product, 'write'>[];
  readonly dimension: number;
  readonly total: number;
  readonly points: Float32Array;
  readonly part?: Part;
  readonly hasEdges: boolean;
  readonly isYUp: boolean;
  /** The columns that can be chosen as coordinates. */
  readonly columnNames: readonly string[];
}

/** `columns` are positions in the subject's table. By default they are its coordinates, up to three. */
export function sceneOf(read: Subject, columns = read.dimension > 3 ? [0, 1, 2] : undefined): Scene {
  const subject = columns ? withColumns(read, columns) : read;
  const frame = new Frame(subject.coordinates, subject.dimension);
  return { subject, frame, points: frame.placeAll(subject.coordinates) };
}

/** If the view that is asked for does not suit the subject, polygons get their mesh and all else its hulls. */
export function studyOf(
  scene: Scene,
  asked: string | undefined,
  settings: Readonly<Record<string, Settings>>,
): { study: Study; products: readonly Product[] } {
  const { subject, points } = scene;
  const { dimension, total, part, shape, table, format } = subject;
  const views = Object.entries(VIEWS).flatMap(([id, view]) => (view.suits(subject) ? [[id, view.title] as const] : []));
  const view = views.find(([id]) => id === asked)?.[0] ?? (shape ? 'mesh' : 'hulls');
  const { products, ...outcome } = VIEWS[view].run(scene, settings[view] ?? {});
  // The page's own controls say which columns of a table are read.
  const ofFile = subject.notes.filter((note) => !(table && note.startsWith('Read the columns')));
  const notes = [...ofFile, ...(outcome.notes ?? [])];
  if (subject.lonLat) {
    notes.push('Longitudes and latitudes are taken as plane coordinates, so measures are in degrees.');
  }
  const study = {
    ...outcome,
    view,
    views,
    notes,
    products: products.map(({ name, formats }) => ({ name, formats })),
    dimension,
    total,
    points,
    part,
    hasEdges: part !== undefined || shape !== undefined,
    isYUp: dimension === 3 && Y_UP_FORMATS.includes(format),
    columnNames: table?.names ?? [],
  };
  return { study, products };
}
