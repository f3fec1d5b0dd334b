// Lists the triangulators that are compared. Each starts from the same rings, as GeoJSON has them but not closed.
import cdt2d from 'cdt2d';
import cleanPslg from 'clean-pslg';
import earcut, { flatten, refine } from 'earcut';
import { triangulate } from 'hullwright';
import libtess from 'libtess';
import poly2tri from 'poly2tri';
import type { Rows } from '../inputs/vectors.js';

/** Lists the x and y of each triangle's three corners. It is not timed. */
export type Corners = () => number[];

export interface Library {
  readonly title: string;
  /** A module that exports what is used of it, for measuring a bundle. */
  readonly source: string;
  /** Whether it can add points to meet a least angle or a largest area. */
  readonly addsPoints?: boolean;
  triangulate(rings: Rows[]): Corners;
}

function indexed(points: ArrayLike<number>, triangles: ArrayLike<number>): Corners {
  return () => Array.from(triangles).flatMap((point) => [points[2 * point], points[2 * point + 1]]);
}

function withHullwright(rings: Rows[]): Corners {
  const { points, simplices } = triangulate({ rings });
  return indexed(points, simplices);
}

function withEarcut(rings: Rows[], flips: boolean): Corners {
  const { vertices, holes } = flatten(rings);
  const triangles = earcut(vertices, holes);
  if (flips) refine(triangles, vertices);
  return indexed(vertices, triangles);
}

function withCdt2d(rings: Rows[], cleans: boolean): Corners {
  const points: Rows = [];
  const edges: Rows = [];
  for (const ring of rings) {
    const start = points.length;
    ring.forEach(([x, y], i) => {
      points.push([x, y]);
      edges.push([start + i, start + ((i + 1) % ring.length)]);
    });
  }
  if (cleans) cleanPslg(points, edges);
  const triangles = cdt2d(points, edges, { exterior: false });
  return () => triangles.flat().flatMap((point) => points[point]);
}

function withPoly2tri(rings: Rows[]): Corners {
  const [outer, ...holes] = rings.map((ring) => ring.map(([x, y]) => new poly2tri.Point(x, y)));
  const triangles = new poly2tri.SweepContext(outer).addHoles(holes).triangulate().getTriangles();
  return () => triangles.flatMap((triangle) => triangle.getPoints().flatMap(({ x, y }) => [x, y]));
}

/** Its default is the even-odd rule. */
function withLibtess(rings: Rows[]): Corners {
  const { GluTesselator, gluEnum } = libtess;
  const corners: number[] = [];
  const tesselator = new GluTesselator();
  tesselator.gluTessCallback(gluEnum.GLU_TESS_VERTEX, (point: number[]) => corners.push(point[0], point[1]));
  tesselator.gluTessCallback(gluEnum.GLU_TESS_COMBINE, (point: number[]) => [point[0], point[1]]);
  // A callback for edge flags asks for plain triangles, and not for fans and strips.
  tesselator.gluTessCallback(gluEnum.GLU_TESS_EDGE_FLAG, () => undefined);
  tesselator.gluTessCallback(gluEnum.GLU_TESS_ERROR, (code: number) => {
    throw new Error(`libtess reports error ${code}.`);
  });
  tesselator.gluTessNormal(0, 0, 1);
  tesselator.gluTessBeginPolygon(null);
  for (const ring of rings) {
    tesselator.gluTessBeginContour();
    for (const point of ring) tesselator.gluTessVertex([point[0], point[1], 0], point);
    tesselator.gluTessEndContour();
  }
  tesselator.gluTessEndPolygon();
  return () => corners;
}

const exported = (names: string, packageName: string): string => `export { ${names} } from '${packageName}';`;

export const LIBRARIES: readonly Library[] = [
  { title: 'hullwright', source: exported('triangulate', 'hullwright'), addsPoints: true, triangulate: withHullwright },
  { title: 'earcut', source: exported('default, flatten', 'earcut'), triangulate: (rings) => withEarcut(rings, false) },
  {
    title: 'earcut + `refine`',
    source: exported('default, flatten, refine', 'earcut'),
    triangulate: (rings) => withEarcut(rings, true),
  },
  { title: 'libtess', source: exported('default', 'libtess'), triangulate: withLibtess },
  { title: 'cdt2d', source: exported('default', 'cdt2d'), triangulate: (rings) => withCdt2d(rings, false) },
  {
    title: 'cdt2d + clean-pslg',
    source: exported('default', 'cdt2d') + exported('default as clean', 'clean-pslg'),
    triangulate: (rings) => withCdt2d(rings, true),
  },
  { title: 'poly2tri', source: exported('default', 'poly2tri'), triangulate: withPoly2tri },
];
