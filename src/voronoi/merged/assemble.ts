// Puts a merged cell together from its corners and rays, and the bisectors that each is on.
import { range } from '../../core/arrays.js';
import { arrayAt, listHolds, listSize, transposeLists, type Lists } from '../../core/lists.js';
import { inAngularOrder } from '../../halfspace/angular-order.js';
import { maximalLists, toLists } from '../../halfspace/incidence.js';
import type { Polyhedron } from '../../halfspace/polyhedron.js';
import { splitRing } from '../../halfspace/result.js';
import type { Bisectors } from '../bisectors.js';
import type { Bounds } from '../bounds.js';
import type { CellShape } from '../shape.js';
import type { StarGenerator } from './star.js';

/** A corner or a ray, and the ascending rows of the cell that it is on. */
export interface Contact {
  readonly place: Float64Array;
  readonly rows: number[];
}

/** For each generator of a star, the ascending rows of its sites. */
export function contactsOf(generators: StarGenerator[], rows: Bisectors): Contact[] {
  const rowOf = new Map<number, number>();
  for (let row = 0; row < rows.count - 1; row++) rowOf.set(rows.neighborAt(row), row);
  return generators.map(({ place, sites }) => {
    const own: number[] = [];
    for (const site of sites) {
      const row = rowOf.get(site);
      if (row !== undefined) own.push(row);
    }
    return { place, rows: own.sort((a, b) => a - b) };
  });
}

/**
 * The corners of a clipped merged cell, from those of the exact one. Each takes on the rows of the least face of the
 * unclipped merged cell that holds it, unless they have drifted away from it, as the bisectors of close sites do far out.
 * One whose rows another also has is then its twin, or lies along an edge.
 */
export function clippedCorners(
  exact: Polyhedron,
  rows: Bisectors,
  bounds: Bounds,
  star: Contact[],
  cornerCount: number,
  isNear: (place: Float64Array, row: number) => boolean,
): Contact[] {
  const { dimension } = exact.corners;
  const starRows = toLists(star.map((contact) => contact.rows));
  const generatorsOn = transposeLists(starRows, rows.count);
  const isInside = (place: Float64Array): boolean => place.every((x, k) => x >= bounds.min[k] && x <= bounds.max[k]);
  // Any number of exact corners can become one vertex of the star, which is then listed once.
  const contacts = new Set<Contact>();
  const contactOf = (vertex: number): Contact => {
    const own = arrayAt(exact.rowsAt, vertex);
    const walls = own.filter((row) => row < rows.wallCount);
    const place = exact.vertices.slice(vertex * dimension, (vertex + 1) * dimension);
    const face = commonItems(generatorsOn, own.slice(walls.length));
    if (face.length === 0) return { place, rows: own };
    const isVertex = walls.length === 0 && face.length === 1 && face[0] < cornerCount && isInside(star[face[0]].place);
    if (isVertex) return star[face[0]];
    const closure = commonItems(starRows, face).filter(
      (row) => listHolds(exact.rowsAt, vertex, row) || isNear(place, row),
    );
    return { place, rows: walls.concat(closure) };
  };
  for (let vertex = 0; vertex < exact.corners.count; vertex++) contacts.add(contactOf(vertex));
  // Of twins the least is kept, so that the cells around them agree.
  const corners = [...contacts].sort((a, b) => a.place.reduce((order, x, k) => order || x - b.place[k], 0));
  const rowsAt = toLists(corners.map((corner) => corner.rows));
  return maximalLists(rowsAt, transposeLists(rowsAt, rows.count)).map((corner) => corners[corner]);
}

/** The lists ascend. The time follows the shortest of those chosen. */
function commonItems(lists: Lists, chosen: number[]): number[] {
  if (chosen.length === 0) return [];
  const shortest = chosen.reduce((best, list) => (listSize(lists, list) < listSize(lists, best) ? list : best));
  return arrayAt(lists, shortest).filter((item) => chosen.every((list) => listHolds(lists, list, item)));
}

function placesOf(contacts: Contact[], dimension: number): Float64Array {
  const places = new Float64Array(contacts.length * dimension);
  contacts.forEach(({ place }, i) => places.set(place, i * dimension));
  return places;
}

/** A cell from its corners and rays, of the full dimension if `solid`. Its faces are the rows with most contacts. */
export function assemble(
  corners: Contact[],
  rays: Contact[],
  rows: Bisectors,
  solid: boolean,
): Omit<CellShape, 'volume'> {
  const dimension = rows.width - 1;
  if (dimension === 2 && solid) {
    const all = { dimension, vertices: placesOf(corners, dimension), rays: placesOf(rays, dimension) };
    const order = inAngularOrder(all, [...range(corners.length + rays.length)]);
    const [cornerOrder, rayOrder] = splitRing(order, corners.length);
    corners = cornerOrder.map((i) => corners[i]);
    rays = rayOrder.map((i) => rays[i]);
  }
  const all = { dimension, vertices: placesOf(corners, dimension), rays: placesOf(rays, dimension) };
  const rowsAt = toLists([...corners, ...rays].map((contact) => contact.rows));
  const generatorsOn = transposeLists(rowsAt, rows.count);
  const faces = maximalLists(generatorsOn, rowsAt);
  const ringOf = (row: number): number[] => {
    const ring = arrayAt(generatorsOn, row);
    return dimension === 3 && solid ? inAngularOrder(all, ring, rows.head.subarray(4 * row, 4 * row + 3)) : ring;
  };
  const across = faces.map((row) => rows.neighborAt(row));
  return { coordinates: all.vertices, rays: all.rays, across, rings: () => faces.map(ringOf) };
}
