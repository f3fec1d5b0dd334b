// Lists the rows of the benchmark, by job.
import { collider } from './inputs/colliders.js';
import * as make from './inputs/degenerate.js';
import { cylinder, flattened, generated, normal, sortedByX, type Input } from './inputs/flat.js';
import { machinedPart } from './inputs/part.js';
import { coastline, figure, HOLE_CORNERS, islands, lake, plate, shapeInput } from './inputs/shapes.js';
import { raceRow, type Race } from './race.js';
import type { Group, Row } from './row.js';
import { SHAPE_WIDTH } from './shapes.js';
import { importRow, smallPartRow, textFileRow } from './start-up.js';

type Fields = Omit<Race, 'input' | 'count' | 'dimension'>;
type Entry = [name: string, input: Input, count: number, dimension: number, own?: Partial<Fields>];

const rows = (shared: Fields, entries: Entry[]): Row[] =>
  entries.map(([name, input, count, dimension, own]) => raceRow(name, { input, count, dimension, ...shared, ...own }));

const ball = generated('ball');
const cube = generated('cube');
const sphere = generated('sphere');
const grid = generated('grid');
const turnedCubeSurface = generated('cube-surface', true);
/** Rounded to what a Float32Array holds, so that the peers get the same points. */
const float32Cube: Input = (...parameters) => cube(...parameters).map(Math.fround);

/** A row of halfspaces has one number more than their dimension. */
function halfspaces(maker: make.Maker): Input {
  return (count, width, seed) => flattened(maker)(count, width - 1, seed);
}

/** The count for an input that chooses its own size. */
const FIXED = 0;

const merged = { mode: 'merged' } as const;
const libraries = { libraries: ['manifold-3d', 'qhull-wasm', 'three', 'quickhull3d'] } as const;
const colliders = { clouds: 5000, form: 'Float32Array' } as const;
const part = { form: 'Float32Array' } as const;

export const GROUPS: readonly Group[] = [
  {
    id: 'hull',
    title: 'Hull: vertices and simplices',
    rows: [
      ...rows({ job: 'boundary', peers: ['cgal', 'qhull'] }, [
        ['Disk', ball, 1e6, 2],
        ['Circle', sphere, 1e6, 2],
      ]),
      ...rows({ job: 'boundary', peers: ['qhull', 'cgal'], ...libraries }, [
        ['Cube', cube, 1e6, 3],
        ['Ball', ball, 1e6, 3],
        ['Gaussian', normal, 1e6, 3],
        ['Sphere', sphere, 1e5, 3],
        ['Small balls', ball, 100, 3, { clouds: 1000 }],
        ['Grid', grid, 1e6, 3],
        ['Cylinder', cylinder, 4000, 3],
        // Qhull merges the nearly flat faces, so its answer is not the exact hull.
        ['Faces of a turned cube', turnedCubeSurface, 1e5, 3, { peers: ['cgal'] }],
      ]),
      ...rows({ job: 'boundary', peers: ['qhull'] }, [
        ['Ball, merged', ball, 1e6, 3, merged],
        ['Sphere, merged', sphere, 1e5, 3, { ...merged, peers: ['qhull', 'cgal'] }],
        ['Faces of a turned cube, merged', turnedCubeSurface, 1e5, 3, merged],
        ['Faces of a 4-d cube, merged', generated('cube-surface'), 5000, 4, merged],
        ['4-d ball', ball, 1e5, 4],
        ['5-d sphere', sphere, 2000, 5],
        ['6-d cube', cube, 1000, 6],
        ['8-d cube', cube, 100, 8],
      ]),
    ],
  },
  {
    id: 'facets',
    title: 'Hull: every facet and plane',
    rows: rows({ job: 'facets', peers: ['qhull'] }, [
      ['Game colliders', collider, FIXED, 3, { ...colliders, ...libraries }],
      ['Game colliders, merged', collider, FIXED, 3, { ...colliders, ...merged }],
      ['Game colliders, `facetTable`', collider, FIXED, 3, { ...colliders, job: 'facetTable' }],
      ['CAD part', machinedPart, 30_000, 3, { ...part, ...libraries }],
      ['CAD part, merged', machinedPart, 30_000, 3, { ...part, ...merged }],
      ['Sphere', sphere, 1e5, 3],
      ['Sphere, merged', sphere, 1e5, 3, merged],
      ['Sphere, `facetTable`', sphere, 1e5, 3, { job: 'facetTable' }],
    ]),
  },
  {
    id: 'measures',
    title: 'Hull: volume and surface',
    rows: rows({ job: 'measures', peers: ['qhull'] }, [
      ['Sphere', sphere, 1e5, 3],
      ['Sphere, merged', sphere, 1e5, 3, merged],
    ]),
  },
  {
    id: 'degenerate',
    title: 'Degenerate hull: every facet',
    rows: rows({ job: 'facets', peers: ['qhull'] }, [
      ['Cone, merged', flattened(make.cone), 40_000, 3, merged],
      ['6-d grasp wrenches', flattened(make.wrenches), 80, 6],
      ['6-d grasp wrenches, merged', flattened(make.wrenches), 80, 6, merged],
      ['6-d phase diagram', flattened(make.phaseDiagram), 600, 6],
      ['7-d phase diagram, merged', flattened(make.phaseDiagram), 300, 7, merged],
      ['6-d turned zonotope, merged', flattened(make.rotated(make.zonotope)), 128, 6, merged],
      ['10-d 0/1 points, merged', flattened(make.wholeNumbers(0, 1)), 20, 10, { ...merged, peers: ['qhull', 'cdd'] }],
      ['Corners of a 9-d cube', flattened(make.cube), FIXED, 9, { peers: ['cdd', 'qhull'] }],
      ['15-d cut polytope', flattened(make.cuts), FIXED, 15, { peers: ['cdd', 'qhull'] }],
    ]),
  },
  {
    id: 'halfspaces',
    title: 'Halfspaces: every vertex',
    rows: rows({ job: 'halfspaces', peers: ['cdd'] }, [
      ['10-d cross-polytope', halfspaces(make.crossPolytope), FIXED, 11, { peers: ['cdd', 'qhull'] }],
      // It has no interior point, which Qhull needs.
      ['16-d Birkhoff polytope, merged', halfspaces(make.birkhoff), FIXED, 17, merged],
    ]),
  },
  {
    id: 'delaunay',
    title: 'Delaunay: simplices',
    rows: rows({ job: 'triangulation', peers: ['qhull'] }, [
      ['Square', cube, 1e6, 2, { peers: ['cgal', 'delaunator'] }],
      ['Plane grid', grid, 250_000, 2, { peers: ['delaunator', 'cgal'] }],
      ['Cube', cube, 1e5, 3, { peers: ['cgal', 'qhull'] }],
      ['3-d grid', grid, 27_000, 3, { peers: ['cgal', 'qhull'] }],
      ['4-d cube', cube, 5000, 4],
      ['4-d grid', grid, 1296, 4],
      ['Square, queries by `locateAll`', cube, 1e6, 2, { job: 'locateAll', peers: ['hullwright'] }],
    ]),
  },
  {
    id: 'voronoi',
    title: 'Voronoi: every cell in a box',
    rows: [
      ...rows({ job: 'polygons', peers: ['d3-delaunay'] }, [
        ['Polygons', cube, 2e5, 2],
        ['Polygons, `cellTable`', cube, 2e5, 2, { job: 'polygonTable' }],
      ]),
      ...rows({ job: 'volumes', peers: ['voro'] }, [
        ['3-d volumes and neighbours', cube, 5e4, 3],
        ['3-d volumes, `cellTable`', cube, 5e4, 3, { job: 'volumeTable' }],
        ['3-d periodic volumes and neighbours', cube, 5e4, 3, { job: 'periodicVolumes' }],
      ]),
    ],
  },
  {
    id: 'meshing',
    title: 'Polygons: Delaunay triangles',
    rows: rows({ job: 'constrained', peers: ['cgal-meshing'], libraries: ['earcut'] }, [
      ['Coastline', shapeInput(coastline), 1e5, SHAPE_WIDTH],
      ['Islands', shapeInput(islands), 1e5, SHAPE_WIDTH],
      ['Lake with holes', shapeInput(lake), 15_000, SHAPE_WIDTH],
      ['Small figures', shapeInput(figure), 100, SHAPE_WIDTH, { clouds: 1000 }],
      ['Plate with 900 holes', shapeInput(plate), 900 * HOLE_CORNERS, SHAPE_WIDTH],
      [
        'Plate at 28 degrees',
        shapeInput(plate),
        900 * HOLE_CORNERS,
        SHAPE_WIDTH,
        { job: 'qualityMesh', libraries: [] },
      ],
    ]),
  },
  { id: 'start', title: 'Starting up', rows: [importRow, smallPartRow, textFileRow] },
];

/** The same hulls from other forms of input, and without WebAssembly. They run only when they are asked for. */
export const FORMS: Group = {
  id: 'forms',
  title: 'Hull: other forms of input',
  rows: rows({ job: 'boundary', peers: ['qhull'] }, [
    ['Cube as tuples', cube, 1e6, 3, { form: 'tuples' }],
    ['Cube as objects', cube, 1e6, 3, { form: 'objects' }],
    ['Cube as float32', float32Cube, 1e6, 3, { form: 'Float32Array' }],
    ['Cube, sorted', sortedByX(cube), 1e6, 3],
    ['Ball, sorted', sortedByX(ball), 1e6, 3],
    ['Disk, no WebAssembly', ball, 1e6, 2, { withoutWasm: true }],
    ['Cube, no WebAssembly', cube, 1e6, 3, { withoutWasm: true }],
    ['Ball, no WebAssembly', ball, 1e6, 3, { withoutWasm: true }],
  ]),
};
