// Starts the merging kernel on a cloud's first points, if nearly all lie on a few flat faces, as on a box's surface.
//
// Quickhull would hand each such point from facet to facet several times before its face appears. But the hull of the
// first points has those faces already, and a point on a face can only be outside the hull if it is outside one of that
// face's neighbours. So one pass places them all. The first points, unlike a sample, have no earlier equals elsewhere.
import type { Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import type { Precision } from '../../points/precision.js';
import type { Span } from '../../points/span.js';
import { runStarts } from '../cull/sample.js';
import { MergingKernel } from './kernel.js';
import type { ThickHull } from './merger.js';
import { PlaneList } from './plane-list.js';

/** With fewer points, growing the hull twice costs more than the pass saves. */
const FEWEST_POINTS = 30_000;
/** The first points are this many times √n, and those on flat faces take at most this share of them into their hull. */
const START_FACTOR = 8;
const VERTEX_SHARE = 1 / 8;
/** Of a sample of this size from the whole cloud, a flat face has at least the second number, and all but the third. */
const SAMPLE_POINTS = 256;
const FEWEST_ON_FACE = 3;
const MOST_OFF_FACES = 8;

/** A kernel that has all points in its sets, or null if the cloud is not of this kind. */
export function startOnFlatFaces(cloud: Cloud, span: Span, precision: Precision, job: Job): MergingKernel | null {
  if (cloud.count < FEWEST_POINTS || span.basis.length !== 3) return null;
  const firstCount = Math.ceil(START_FACTOR * Math.sqrt(cloud.count));
  const kernel = new MergingKernel(cloud, span, precision, job, firstCount);
  kernel.grow(VERTEX_SHARE * firstCount);
  const faces = kernel.repairs.failed ? null : flatFacesOf(kernel.hull);
  if (!faces) return null;
  kernel.forgetPoints();
  job.stats.distanceTests += placePoints(kernel, faces);
  for (const facet of kernel.hull.mesh.facets()) kernel.sets.enqueue(facet);
  return kernel;
}

function flatFacesOf({ mesh, planes, precision }: ThickHull): number[] | null {
  let sample = [...runStarts(planes.cloud.count, SAMPLE_POINTS, 1)];
  const faces: number[] = [];
  for (const facet of mesh.facets()) {
    if (mesh.sizes[facet] === 1) continue;
    const others = sample.filter((point) => Math.abs(planes.height(facet, point)) > precision.radius);
    if (sample.length - others.length < FEWEST_ON_FACE) continue;
    faces.push(facet);
    sample = others;
  }
  return sample.length <= MOST_OFF_FACES ? faces : null;
}

/** Returns the number of distance tests. A point on none of the faces is tested against every facet. */
function placePoints({ hull, sets }: MergingKernel, faces: readonly number[]): number {
  const { mesh, planes, precision } = hull;
  const { cloud } = planes;
  const { coordinates, dimension } = cloud;
  const { radius, outside } = precision;
  const listOf = (facets: readonly number[]): PlaneList => {
    const list = new PlaneList();
    list.load(planes.rows, facets, dimension);
    return list;
  };
  const faceList = listOf(faces);
  const targets = [mesh.facets(), ...faces.map((face) => [...mesh.neighborsOf(face), face])];
  const lists = targets.map(listOf);
  const vertices = [...new Set(targets[0].flatMap((facet) => mesh.pointsOf(facet)))];
  const vertexXs = new Set(vertices.map((vertex) => coordinates[vertex * dimension]));
  let tests = 0;
  for (let point = 0, at = 0; at < coordinates.length; point++, at += dimension) {
    const place = faceList.highest(coordinates, at, faces.length, -radius, -radius) + 1;
    const facets = targets[place];
    const target = lists[place].highest(coordinates, at, facets.length, -radius, outside);
    const { height } = lists[place];
    tests += place + facets.length;
    if (target < 0) continue;
    if (height <= outside) sets.coplanarFacets[point] = facets[target];
    else if (!vertexXs.has(coordinates[at]) || !cloud.isAmong(point, vertices)) {
      sets.addOutside(point, facets[target], height);
    }
  }
  return tests;
}
