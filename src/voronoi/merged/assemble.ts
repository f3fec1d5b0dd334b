// Puts a merged cell together from its corners and rays, and the bisectors that each is on.
import { range } from '../../core/arrays.js';
import { listAt, transposeLists, type Lists } from '../../core/lists.js';
import { inAngularOrder } from '../../halfspace/angular-order.js';
import { maximalLists, toLists } from '../../halfspace/incidence.js';
import type { Polyhedron } from '../../halfspace/polyhedron.js';
import { splitRing } from '../../halfspace/result.js';
import type { Bisectors } from '../bisectors.js';
import type { Bounds } from '../bounds.js';
import type { Shape } from '../shape.js';
import type { Generator } from './star.js';

/** A corner or a ray, and the ascending rows of the cell that it is on. */
interface Contact {
  readonly place: Float64Array;
  readonly rows: number[];
}

/** For each generator of a star, the ascending rows of its sites. */
export function contactsOf(generators: Generator[], rows: Bisectors): Contact[] {
  const rowOf = new Map(Array.from(range(rows.count - 1), (row) => [rows.neighborAt(row), row]));
  return generators.map(({ place, sites }) => ({
    place,
    rows: [...sites].flatMap((site) => rowOf.get(site) ?? []).sort((a, b) => a - b),
  }));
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
  const generatorsOn = transposeLists(toLists(star.map((contact) => contact.rows)), rows.count);
  const isInside = (place: Float64Array): boolean => place.every((x, k) => x >= bounds.min[k] && x <= bounds.max[k]);
  const corners = Array.from(range(exact.corners.count), (vertex): Contact => {
    const own = [...listAt(exact.rowsAt, vertex)];
    const walls = own.filter((row) => row < rows.wallCount);
    const place = exact.vertices.slice(vertex * dimension, (vertex + 1) * dimension);
    const face = commonItems(generatorsOn, own.slice(walls.length));
    if (face.length === 0) return { place, rows: own };
    const closure = star[face[0]].rows.filter((row) => face.every((generator) => star[generator].rows.includes(row)));
    const isVertex = walls.length === 0 && face.length === 1 && face[0] < cornerCount && isInside(star[face[0]].place);
    if (isVertex) return { place: star[face[0]].place, rows: closure };
    return { place, rows: [...walls, ...closure.filter((row) => own.includes(row) || isNear(place, row))] };
  });
  // Of twins the least is kept, so that the cells around them agree.
  corners.sort((a, b) => a.place.reduce((order, x, k) => order || x - b.place[k], 0));
  const rowsAt = toLists(corners.map((corner) => corner.rows));
  return maximalLists(rowsAt, transposeLists(rowsAt, rows.count)).map((corner) => corners[corner]);
}

function commonItems(lists: Lists, chosen: number[]): number[] {
  if (chosen.length === 0) return [];
  return [...listAt(lists, chosen[0])].filter((item) => chosen.every((list) => listAt(lists, list).includes(item)));
}

const placesOf = (contacts: Contact[]): Float64Array => new Float64Array(contacts.flatMap(({ place }) => [...place]));

/** A cell from its corners and rays, of the full dimension if `solid`. Its faces are the rows with most contacts. */
export function assemble(corners: Contact[], rays: Contact[], rows: Bisectors, solid: boolean): Omit<Shape, 'volume'> {
  const dimension = rows.width - 1;
  if (dimension === 2 && solid) {
    const all = { dimension, vertices: placesOf(corners), rays: placesOf(rays) };
    const order = inAngularOrder(all, [...range(corners.length + rays.length)]);
    const [cornerOrder, rayOrder] = splitRing(order, corners.length);
    corners = cornerOrder.map((i) => corners[i]);
    rays = rayOrder.map((i) => rays[i]);
  }
  const all = { dimension, vertices: placesOf(corners), rays: placesOf(rays) };
  const rowsAt = toLists([...corners, ...rays].map((contact) => contact.rows));
  const generatorsOn = transposeLists(rowsAt, rows.count);
  const faces = maximalLists(generatorsOn, rowsAt);
  const ringOf = (row: number): number[] => {
    const ring = [...listAt(generatorsOn, row)];
    return dimension === 3 && solid ? inAngularOrder(all, ring, rows.head.subarray(4 * row, 4 * row + 3)) : ring;
  };
  const across = faces.map((row) => rows.neighborAt(row));
  return { coordinates: all.vertices, rays: all.rays, across, rings: () => faces.map(ringOf) };
}
