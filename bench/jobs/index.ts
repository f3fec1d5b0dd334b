// Names the jobs, for the workers' command lines.
import { facetTable, locateAll, polygonTable, volumeTable } from './bulk.js';
import { boundary, facets, halfspaces, measures } from './hulls.js';
import type { Job } from './job.js';
import { constrained, fineMesh, qualityMesh } from './meshing.js';
import { periodicVolumes, polygons, triangulation, volumes } from './sites.js';

const BY_NAME = {
  boundary,
  facets,
  measures,
  halfspaces,
  triangulation,
  polygons,
  volumes,
  facetTable,
  polygonTable,
  volumeTable,
  periodicVolumes,
  locateAll,
  constrained,
  qualityMesh,
  fineMesh,
};

export type JobName = keyof typeof BY_NAME;

export const JOBS: Readonly<Record<JobName, Job>> = BY_NAME;
