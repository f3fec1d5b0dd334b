// Runs space-hull.ts, as WebAssembly or as JavaScript. Both give the same triangles, in the same order.
import { HEAP_FULL } from '../../core/assembly.js';
import { checkFacetLimit, type Job } from '../../core/job.js';
import type { Cloud } from '../../points/cloud.js';
import type { History } from '../history.js';
import { hullAssemblies, type HullAssembly } from '../hull-assembly.js';
import { KernelHost3d } from './kernel-host-3d.js';
import {
  CORNERS,
  CREATED,
  FACETS,
  NEIGHBORS,
  PROCESSED,
  SAW_COPLANAR,
  SpaceHull,
  TESTS,
  VERTICES,
} from './space-hull.js';
import type { KernelResult } from './triangulation.js';

/** WebAssembly is compiled once JavaScript would have taken this many points in all. */
const POINTS_BEFORE_COMPILING = 120;
/** With more points JavaScript has time to warm up, and needs neither copies nor one large memory. */
const MOST_POINTS_IN_ASSEMBLY = 1 << 19;
/** A sphere needs about half of this. Should some input need more, JavaScript takes over. */
const BYTES_PER_POINT = 512;
/** The JavaScript workspace is kept between calls while it is within these sizes, which take under 5 MB. */
const KEPT_POINTS = 1 << 17;
const KEPT_TRIANGLES = 1 << 16;

type Builder = Pick<SpaceHull, 'build' | 'tally' | 'result' | 'close'>;

// No build starts while another runs, so they can all share these.
const host = /* @__PURE__ */ new KernelHost3d();
const box = /* @__PURE__ */ new Float64Array(6);
const firstSimplex = /* @__PURE__ */ new Int32Array(4);
let kept: SpaceHull | undefined;
let pointsSoFar = 0;

/** `simplex` spans the cloud. If none is given, one is guessed, and null says that the guess was flat. */
export function quickhull3d(
  cloud: Cloud,
  simplex: number[] | null,
  job: Job,
  history: History | null,
): KernelResult | null {
  for (let axis = 0; axis < 3; axis++) {
    box[axis] = cloud.min[axis];
    box[axis + 3] = cloud.max[axis];
  }
  if (simplex) firstSimplex.set(simplex);
  else firstSimplex[0] = -1;
  const assembly = history ? null : assemblyFor(cloud.count);
  if (assembly) {
    const { processedPoints, createdFacets, distanceTests, exactSigns } = job.stats;
    try {
      return run(new AssemblyBuilder(assembly), cloud, job, null);
    } catch (error) {
      if (error !== HEAP_FULL) throw error;
      Object.assign(job.stats, { processedPoints, createdFacets, distanceTests, exactSigns });
    }
  }
  const hull = kept ?? new SpaceHull(host);
  kept = undefined;
  try {
    return run(hull, cloud, job, history);
  } finally {
    if (cloud.count <= KEPT_POINTS && hull.kernel.mesh.room <= KEPT_TRIANGLES) kept = hull;
  }
}

function assemblyFor(count: number): HullAssembly | null {
  if (count > MOST_POINTS_IN_ASSEMBLY) return null;
  if (!hullAssemblies.isCompiled) {
    pointsSoFar += count;
    if (pointsSoFar <= POINTS_BEFORE_COMPILING) return null;
  }
  return hullAssemblies.open(BYTES_PER_POINT * count);
}

function run(builder: Builder, cloud: Cloud, job: Job, history: History | null): KernelResult | null {
  const { stats } = job;
  const { processedPoints, createdFacets } = stats;
  const count = (): void => {
    stats.processedPoints = processedPoints + builder.tally(PROCESSED);
    stats.createdFacets = createdFacets + builder.tally(CREATED);
  };
  host.open(cloud.coordinates, job.beforeExactSign ? countingFirst(job, count) : job, history);
  try {
    if (!builder.build(cloud.coordinates, box, firstSimplex, job.maxFacets, !history)) return null;
    count();
    checkFacetLimit(job, builder.tally(FACETS));
    stats.distanceTests += builder.tally(TESTS);
    const vertices = builder.result(VERTICES);
    const boundary = { rank: 3, vertices, corners: builder.result(CORNERS), neighbors: builder.result(NEIGHBORS) };
    return { boundary, sawCoplanar: builder.tally(SAW_COPLANAR) === 1 };
  } finally {
    host.close();
    builder.close();
  }
}

/** The job with its counts brought up to date before each exact sign, since `beforeExactSign` reads them. */
function countingFirst({ stats, maxFacets, beforeExactSign }: Job, count: () => void): Job {
  const countAndAsk = (): void => {
    count();
    beforeExactSign?.();
  };
  return { stats, maxFacets, beforeExactSign: countAndAsk };
}

class AssemblyBuilder implements Builder {
  constructor(private readonly assembly: HullAssembly) {
    assembly.host = host;
  }

  build(coordinates: Float64Array, bounds: Float64Array, simplex: Int32Array, maxFacets: number): boolean {
    const { assembly } = this;
    const points = assembly.putDoubles(coordinates);
    return assembly.exports.buildHull(points, assembly.putDoubles(bounds), assembly.putInts(simplex), maxFacets) === 1;
  }

  tally(which: number): number {
    return this.assembly.exports.tally(which);
  }

  result(which: number): Int32Array {
    return this.assembly.takeInts(this.assembly.exports.result(which));
  }

  close(): void {
    hullAssemblies.close(this.assembly);
  }
}
