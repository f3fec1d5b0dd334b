// Compiled against the installed package, as an ES module and as CommonJS, with its declarations checked too.
import { convexHull, type ExactHull } from 'hullwright';
import { writeHull } from 'hullwright/io';
import { convexHullAsync } from 'hullwright/parallel';
import { hardPoints } from 'hullwright/testing';
import { convexHullGeometry, pointsOf } from 'hullwright/three';
import { BoxGeometry } from 'three';

export * as algorithms from 'hullwright/algorithms';
export * as decimal from 'hullwright/decimal';
export * as io from 'hullwright/io';
export * as predicates from 'hullwright/predicates';
export * as testing from 'hullwright/testing';

const box = new BoxGeometry();
const exact: ExactHull = convexHull(pointsOf(box), { dimension: 3 });

export const blob = new Blob([writeHull(exact, { format: 'stl' }).bytes]);

// @ts-expect-error Only a merged hull has a width.
void exact.width;

// @ts-expect-error With fast-check installed, an arbitrary has its type from there.
void hardPoints().width;

void convexHullAsync(pointsOf(box), { dimension: 3, mode: 'merged' }).then((merged) => {
  console.log(convexHullGeometry(box).attributes.position.count, exact.facets.length, Number(merged.width < 1e-9));
});
