// Makes the Voronoi diagram of a box that wraps around: reads the input, and orders the sites for the search.
import { HullError } from '../../../predicates/error.js';
import { timesPowerOfTwo } from '../../../predicates/float.js';
import { Cloud, copyCloud } from '../../points/cloud.js';
import { findFlat } from '../../points/flat.js';
import { mergedRoundoff } from '../../points/precision.js';
import type { PointSource } from '../../points/source.js';
import { readWeights } from '../../sites/options.js';
import { Diagram } from '../diagram.js';
import { numberingOf } from '../numbering.js';
import type { VoronoiDiagram, VoronoiOptions } from '../types.js';
import { distinctImages } from './distinct-images.js';
import { PeriodicFrame } from './frame.js';
import type { Noise } from './merging-reach.js';
import { PeriodicCells } from './periodic-cells.js';
import { KdTree } from './kd-tree.js';
import type { PeriodicBox } from './whole-sites.js';

export function periodicDiagram(
  source: PointSource,
  box: PeriodicBox,
  options: VoronoiOptions & { readonly tolerance: number },
): VoronoiDiagram {
  const { mode = 'exact', tolerance } = options;
  const { min, max, periodic } = box;
  const dimension = periodic.length;
  if (dimension > 3) {
    throw new HullError(
      'INVALID_OPTION',
      `The option periodic needs points of 1 to 3 dimensions, and these are ${dimension}-d.`,
    );
  }
  const weights = readWeights(options.weights, source.count);
  // With no points the source's dimension may be only a default.
  const cloud = source.count > 0 ? copyCloud(source) : new Cloud(new Float64Array(0), dimension);
  const sites = { dimension, points: cloud.coordinates, weights, furthest: false };
  const frame = new PeriodicFrame(sites, cloud, box);
  const order = distinctImages(frame);
  const tree = new KdTree(frame, order);
  frame.renumber(order);
  const noise = mode === 'merged' ? noiseOf(cloud, frame, tolerance) : null;
  const cells = new PeriodicCells(frame, tree, rankOf(cloud, periodic), noise);
  const diagram = new Diagram(mode, sites, { min, max }, cells, numberingOf(order, cloud.count));
  let vertices: Float64Array | undefined;
  return Object.defineProperties(diagram, {
    periodic: { value: [...periodic], enumerable: true },
    vertices: { get: () => (vertices ??= cells.findVertices()), enumerable: true },
  });
}

/** That of the sites with all their images. */
function rankOf(cloud: Cloud, periodic: readonly boolean[]): number {
  if (cloud.count === 0) return -1;
  const walled = [...periodic.keys()].filter((axis) => !periodic[axis]);
  return periodic.length - walled.length + (walled.length > 0 ? findFlat(cloud.project(walled)).rank : 0);
}

function noiseOf(cloud: Cloud, { box, unit }: PeriodicFrame, tolerance: number): Noise {
  const min = cloud.min.map((value, axis) => Math.min(value, box.min[axis]));
  const max = cloud.max.map((value, axis) => Math.max(value, box.max[axis]));
  return {
    tolerance: timesPowerOfTwo(tolerance, -unit),
    roundoff: timesPowerOfTwo(mergedRoundoff({ min, max }), -unit),
  };
}
