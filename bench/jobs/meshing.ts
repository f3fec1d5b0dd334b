// The jobs on polygons and segments, whose clouds are as ../shapes.ts describes.
import { triangulate, type ShapeMesh, type TriangulateOptions } from 'hullwright';
import { pathsOf, shapeOf, signedArea } from '../shapes.js';
import { SLACK, type Job } from './job.js';

/** As in ../native/cgal-meshing.cpp. */
const MIN_ANGLE = 28;
/** The shape's area over `maxArea`. The mean triangle is smaller than the largest, so this makes over five million. */
const FINE_PARTS = 3.3e6;

const areaOf = (cloud: Float64Array): number => pathsOf(cloud).reduce((total, ring) => total + signedArea(ring), 0);

function meshFault(mesh: ShapeMesh, cloud: Float64Array): string | undefined {
  const area = areaOf(cloud);
  if (!(Math.abs(mesh.area / area - 1) < SLACK)) return `The triangles' areas sum to ${mesh.area}, and not to ${area}.`;
  return mesh.skinny.length > 0 ? `${mesh.skinny.length} triangles are skinny.` : undefined;
}

function meshJob(optionsFor: (cloud: Float64Array) => TriangulateOptions): Job<ShapeMesh> {
  return {
    unit: 'triangles',
    prepare(points) {
      const cloud = points as Float64Array;
      const shape = shapeOf(cloud);
      const options = { ...optionsFor(cloud), dimension: 2 };
      return () => triangulate(shape, options);
    },
    read: (mesh) => mesh.simplices.length + mesh.points.length,
    count: (mesh) => mesh.simplices.length / 3,
    fault: meshFault,
  };
}

export const constrained = meshJob(() => ({}));

export const qualityMesh: Job<ShapeMesh> = { ...meshJob(() => ({ minAngle: MIN_ANGLE })), countVaries: true };

export const fineMesh = meshJob((cloud) => ({ minAngle: MIN_ANGLE, maxArea: areaOf(cloud) / FINE_PARTS }));
