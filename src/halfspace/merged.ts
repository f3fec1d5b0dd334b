// Merged mode for intersections, which unites the exact vertices that only round-off or the tolerance sets apart.
import { range } from '../core/arrays.js';
import { arrayAt, joinLists, listCount, listSize, transposeLists, type Lists } from '../core/lists.js';
import { roundoffOf } from '../points/roundoff.js';
import { dot } from '../points/vectors.js';
import { inAngularOrder, toUnit } from './angular-order.js';
import { flood, groupByRow, maximalLists, toLists } from './incidence.js';
import { facetsAmong, type Figure, type Polyhedron } from './polyhedron.js';
import { REMOTE, remoteVertices } from './remote-vertices.js';
import { splitRing } from './result.js';
import type { UnitPlanes } from './unit-planes.js';
import { isNear, uniteGenerators, type Group } from './unite.js';

/** How far a merged vertex may be from its planes, given the round-off of one distance. */
export const reachOf = (tolerance: number, roundoff: number): number => 2 * (tolerance + 2 * roundoff);

/** The round-off of one distance at points whose coordinates are at most this large. */
export function roundoffWithin(dimension: number, size: number): number {
  const reaches = new Array<number>(dimension).fill(size);
  return roundoffOf({ min: reaches, max: reaches });
}

/** An exact vertex that is left this share of the extent outside the merged figure was a real, very sharp tip. */
const LOST_TIP = 2 ** -10;
/** Round-off in its planes can move an ordinary vertex this many times as far. */
const SHARPNESS = 2 ** 16;

/** A row spreads around a vertex with more edges than this, and not through it, which would take quadratic time. */
const MOST_EDGES = 256;

/**
 * An exact polyhedron with its generators united within round-off and tolerance, and with rays for its remote vertices.
 * The `nearRows` are equalities that it was made without. Null if uniting would cut off a tip, or if a generator is not
 * near a row that was taken to hold it.
 */
export function mergedFigure(
  exact: Polyhedron,
  planes: UnitPlanes,
  tolerance: number,
  leastRoundoff: number,
  nearRows: readonly number[] = [],
): Figure | null {
  const { dimension } = planes;
  // A vertex that has overflowed has no distances to go by.
  if (!exact.vertices.every(Number.isFinite)) return exact.skeleton.isThick || nearRows.length > 0 ? null : exact;
  const { equations = [] } = exact.reduced;
  const remote = remoteVertices(exact, planes, [...equations, ...nearRows]);
  const bounding = exact.facets.concat(equations);
  const furthestPlane = bounding.reduce((most, row) => Math.max(most, Math.abs(planes.offsets[row])), 0);
  const reaches = new Array<number>(dimension).fill(0);
  exact.vertices.forEach((value, at) => {
    if (remote.size > 0 && remote.has(Math.floor(at / dimension))) return;
    const reach = Math.min(Math.abs(value), REMOTE * furthestPlane);
    reaches[at % dimension] = Math.max(reaches[at % dimension], reach);
  });
  const usual = Math.max(leastRoundoff, roundoffOf({ min: reaches, max: reaches }));
  const reachAt = (place: Float64Array): number => {
    if (place.every((value, k) => Math.abs(value) <= reaches[k])) return reachOf(tolerance, usual);
    return reachOf(tolerance, Math.max(usual, roundoffOf({ min: [...place], max: [...place] })));
  };
  const groups = uniteGenerators(exact, planes, reachAt, nearRows, remote);
  if (!groups) return null;
  if (remote.size === 0 && groups.every(({ members, hasMoved }) => members.length === 1 && !hasMoved)) return exact;
  const edges = groupEdges(groups, exact.skeleton.edges());
  const allRowsAt = transposeLists(spreadRows(groups, edges, planes), groups.length);
  const kept = maximalLists(allRowsAt, transposeLists(allRowsAt, planes.count + 1));
  const uncertainty = reachOf(16 * tolerance, SHARPNESS * usual);
  if (kept.every((group) => groups[group].isRay) || losesTip(exact, groups, kept, uncertainty)) return null;
  return figureOf(exact, planes, groups, kept, allRowsAt);
}

function groupEdges(groups: Group[], edges: Lists): Lists {
  const owners = transposeLists(toLists(groups.map(({ members }) => members)), listCount(edges));
  const { starts, items } = edges;
  const seenFrom = new Int32Array(groups.length).fill(-1);
  return joinLists(groups.length, (group) => {
    const others: number[] = [];
    for (const member of groups[group].members) {
      for (let at = starts[member]; at < starts[member + 1]; at++) {
        for (let i = owners.starts[items[at]]; i < owners.starts[items[at] + 1]; i++) {
          if (seenFrom[owners.items[i]] !== group) others.push(owners.items[i]);
          seenFrom[owners.items[i]] = group;
        }
      }
    }
    return others;
  });
}

/** For each row, the groups near it. Rows that nearly coincide share a facet out between them, and each gets it all. */
function spreadRows(groups: Group[], edges: Lists, planes: UnitPlanes): Lists {
  const groupsOn = transposeLists(toLists(groups.map(({ rows }) => rows)), planes.count + 1);
  const seen = new Int32Array(groups.length).fill(-1);
  return joinLists(planes.count + 1, (row) => {
    const isNearRow = (group: number): boolean => isNear(planes, groups[group], groups[group].place, row);
    return flood(arrayAt(groupsOn, row), edges, seen, row, isNearRow, MOST_EDGES);
  });
}

/** Whether an exact vertex far from its group's point is further that way than all that is kept. */
function losesTip(
  { vertices, corners: { dimension } }: Polyhedron,
  groups: Group[],
  kept: number[],
  uncertainty: number,
): boolean {
  const extent = vertices.reduce((most, value, at) => Math.max(most, Math.abs(value - vertices[at % dimension])), 0);
  const margin = Math.max(LOST_TIP * extent, uncertainty);
  const isKept = new Set(kept);
  return groups.some(({ isRay, place, members }, group) => {
    if (isRay || (members.length === 1 && isKept.has(group))) return false;
    return members.some((member) => {
      const tip = vertices.subarray(member * dimension, (member + 1) * dimension);
      const away = tip.map((value, k) => value - place[k]);
      if (isKept.has(group) && away.every((value) => Math.abs(value) <= margin)) return false;
      const level = dot(toUnit(away), tip) - margin;
      return !kept.some((other) => dot(away, groups[other].place) >= (groups[other].isRay ? LOST_TIP : level));
    });
  });
}

function figureOf(exact: Polyhedron, planes: UnitPlanes, groups: Group[], kept: number[], allRowsAt: Lists): Figure {
  const { dimension } = planes;
  const { lines } = exact;
  const vertexCount = kept.filter((group) => !groups[group].isRay).length;
  const arrange = (order: number[]): Pick<Figure, 'vertices' | 'rays' | 'rowsAt' | 'generatorsOn'> => {
    const places = new Float64Array(order.length * dimension);
    for (let i = 0, at = 0; i < order.length; i++) {
      for (let k = 0; k < dimension; k++) places[at++] = groups[order[i]].place[k];
    }
    const rowsAt = joinLists(order.length, (i) => arrayAt(allRowsAt, order[i]));
    const vertices = places.slice(0, vertexCount * dimension);
    const rays = places.slice(vertexCount * dimension);
    return { vertices, rays, rowsAt, generatorsOn: transposeLists(rowsAt, planes.count + 1) };
  };
  const inRing = (ring: number[]): number[] => {
    const [vertices, rays] = splitRing(ring, vertexCount);
    return [...vertices.map((vertex) => kept[vertex]), ...rays.map((ray) => kept[vertexCount + ray])];
  };
  const firstOf = (i: number): number => groups[kept[i]].members[0];
  // An exact polygon's generators are in boundary order already, and so are the groups by their first members.
  // The ring starts elsewhere if vertices have become rays.
  if (exact.rank === 2) kept = inRing([...kept.keys()].sort((a, b) => firstOf(a) - firstOf(b)));
  let parts = arrange(kept);
  const flatter = range(planes.count).some((row) => listSize(parts.generatorsOn, row) === kept.length);
  const rank = flatter
    ? Math.min(exact.rank, depthOf(parts.rowsAt, planes.count + 1) + lines.length / dimension)
    : exact.rank;
  if (rank === 2 && exact.rank > 2 && lines.length === 0) {
    parts = arrange(inRing(inAngularOrder({ dimension, ...parts }, [...kept.keys()])));
  }
  const facets = facetsAmong(parts.generatorsOn, parts.rowsAt, vertexCount);
  const ringOf = (row: number): number[] =>
    inAngularOrder({ dimension, ...parts }, arrayAt(parts.generatorsOn, row), planes.normal(row));
  const volume = (): number => (rank < dimension ? 0 : vertexCount < kept.length ? Infinity : exact.volume());
  return { ...parts, rank, lines, facets, rings: () => facets.map(ringOf), volume };
}

/** The dimension of a figure from its incidences: the length of a chain of faces, each a largest one in the last. */
function depthOf(rowsAt: Lists, rowCount: number): number {
  const counts = new Int32Array(rowCount);
  let depth = 0;
  for (let face = Array.from(range(listCount(rowsAt))); face.length > 1; depth++) {
    const parts = [...groupByRow(face, rowsAt, 1, counts).values()];
    face = parts.reduce((best, part) => (part.length > best.length ? part : best), []);
  }
  return depth;
}
