// Repeats the experiments of the Quickhull paper.
import { convexHull, type Hull } from 'hullwright';
import { rounded } from '../table.js';
import { deviation, mean, measured, printTable, published, type Published } from './figures.js';
import type { Vector } from './geometry.js';
import type { StudyHull, Variant } from './quickhull.js';
import { checkedRun, cospherical, libraryHull, SEEDS, sphereInCube, tuples } from './trials.js';

const COUNTS = {
  processedPoints: 'processed points',
  createdFacets: 'created facets',
  distanceTests: 'distance tests',
};
type Count = keyof typeof COUNTS;
const COUNT_NAMES = Object.keys(COUNTS) as Count[];

interface Input {
  readonly title: string;
  points(seed: number): Vector[];
  readonly facets: Published;
  readonly furthest: Partial<Record<Count, Published>>;
  readonly random: Partial<Record<Count, Published>>;
}

/** Section 3 of the paper. */
const INPUTS: Input[] = [
  {
    title: '300 cospherical points in 5-d',
    points: (seed) => cospherical(300, 5, seed),
    facets: [7124],
    furthest: { createdFacets: [28_200, 27_600, 28_700], distanceTests: [51_600, 50_200, 53_100] },
    random: { createdFacets: [29_000, 28_600, 29_900], distanceTests: [53_400, 51_900, 55_600] },
  },
  {
    title: '10,000 points in a cube',
    points: (seed) => tuples('cube', 10_000, { seed }),
    facets: [245, 226, 288],
    furthest: { processedPoints: [153, 141, 171], createdFacets: [730, 662, 831] },
    random: { processedPoints: [387, 345, 421], createdFacets: [2210, 1960, 2440] },
  },
  {
    title: '10,000 cospherical points and a 0.96 cube',
    points: (seed) => sphereInCube(10_000, seed),
    facets: [76, 68, 84],
    furthest: { processedPoints: [74, 42, 174], createdFacets: [315, 155, 807] },
    random: { processedPoints: [4360, 2080, 6253], createdFacets: [26_000, 11_900, 37_600] },
  },
];

const beside = (values: number[], figure?: Published): string[] => [
  figure ? published(figure) : '',
  measured(values, figure),
];

export function selection(): void {
  for (const input of INPUTS) {
    const trials = SEEDS.map((seed) => {
      const points = input.points(seed);
      const hull = libraryHull(points);
      const [furthest, random] = [{}, { inOrder: true }].map((variant) => checkedRun(points, hull, variant).stats);
      return { facets: hull.facets.length, library: hull.stats, furthest, random };
    });
    const counts = (run: 'library' | 'furthest' | 'random', count: Count): number[] =>
      trials.map((trial) => trial[run][count]);
    const facets = trials.map((trial) => trial.facets);
    printTable(
      input.title,
      ['', 'Paper', 'Here', 'Library'],
      [
        ['Facets of the hull', ...beside(facets, input.facets), ''],
        ...COUNT_NAMES.map((count) => [
          `Furthest: ${COUNTS[count]}`,
          ...beside(counts('furthest', count), input.furthest[count]),
          measured(counts('library', count), input.furthest[count]),
        ]),
        ['Furthest: of those, for horizons', ...beside(trials.map((trial) => trial.furthest.horizonTests)), ''],
        ...COUNT_NAMES.map((count) => [
          `Random: ${COUNTS[count]}`,
          ...beside(counts('random', count), input.random[count]),
          '',
        ]),
      ],
    );
  }
}

export function balance(): void {
  const [count, dimension] = [6000, 3];
  const clouds = SEEDS.map((seed) => cospherical(count, dimension, seed));
  const rowsFor = (name: string, inOrder: boolean, paper: string[]): string[][] => {
    const steps = clouds.flatMap((points) =>
      checkedRun(points, libraryHull(points), { inOrder }).steps.map((step, at) => ({
        ...step,
        j: dimension + 2 + at,
      })),
    );
    const excesses = {
      'new facets': steps.map(({ newFacets, facets, j }) => newFacets - (dimension * facets) / j),
      'partitioned points': steps.map(({ partitioned, j }) => partitioned - (dimension * (count - j)) / j),
    };
    return Object.entries(excesses).map(([what, values], at) => [
      `${name}: ${what}`,
      paper[at],
      `${mean(values).toFixed(2)} (${rounded(deviation(values))})`,
    ]);
  };
  printTable(
    '6,000 cospherical points',
    ['Actual less expected, for each point (s.d.)', 'Paper', 'Here'],
    [
      ...rowsFor('Furthest', false, ['-3.7 (1.3)', '-5.4 (50)']),
      ...rowsFor('Random', true, ['-0.1 (1.3)', '-1.4 (46)']),
    ],
  );
}

export function merging(): void {
  const measure = (rotate: boolean): Record<string, number>[] =>
    SEEDS.map((seed) => {
      const points = tuples('cube-surface', 5000, { dimension: 4, seed, rotate });
      const [exact, merged] = (['exact', 'merged'] as const).map((mode): Hull => convexHull(points, { mode }));
      return {
        'Exact: simplices': exact.simplices.length / 4,
        'Exact: facets': exact.facets.length,
        'Merged: facets': merged.facets.length,
        'Merged: processed points': merged.stats.processedPoints,
        'Merged: merges': merged.stats.merges,
        'Merged: coplanar points':
          points.filter((point) => merged.locate(point) === 'boundary').length - merged.vertices.length,
        'Merged: trials with the backstop': +merged.stats.backstop,
      };
    });
  const paper: Record<string, Published> = {
    'Exact: simplices': [6700],
    'Merged: facets': [1700],
    'Merged: merges': [2300, 2000, 2500],
    'Merged: coplanar points': [4500],
  };
  const [upright, turned] = [false, true].map(measure);
  const rows = Object.keys(upright[0]).map((name) => {
    const [first, second] = [upright, turned].map((trials) => trials.map((trial) => trial[name]));
    if (name.endsWith('backstop')) {
      return [name, '', ...[first, second].map((used) => `${used.filter(Boolean).length}`)];
    }
    return [name, ...beside(first, paper[name]), measured(second)];
  });
  printTable('5,000 points on the surface of a 4-d cube', ['', 'Paper', 'Library', 'Library, cube rotated'], rows);
}

const ASSIGNMENTS: Record<string, Variant> = {
  'first facet': {},
  'furthest facet': { furthestFacet: true },
  'furthest facet, highest first': { furthestFacet: true, highestFirst: true },
};

export function furthestFacet(): void {
  const rows = INPUTS.slice(1).flatMap((input) => {
    const trials = SEEDS.map((seed) => {
      const points = input.points(seed);
      const hull = libraryHull(points);
      return Object.values(ASSIGNMENTS).map((variant) => {
        const { processedPoints, createdFacets, distanceTests } = checkedRun(points, hull, variant).stats;
        return [processedPoints - hull.vertices.length, createdFacets, distanceTests];
      });
    });
    return Object.keys(ASSIGNMENTS).map((name, variant) => [
      `${input.title}: ${name}`,
      ...[0, 1, 2].map((column) => measured(trials.map((trial) => trial[variant][column]))),
    ]);
  });
  printTable('Which facet gets a point', ['', 'Processed, not extreme', 'Created facets', 'Distance tests'], rows);
}

export function partialHulls(): void {
  const eye = [0.52, 0, 0, 0];
  const trials = SEEDS.map((seed) => {
    const points = cospherical(2000, 4, seed);
    const hull = libraryHull(points);
    return [{}, { seenFrom: eye }].map((variant) => checkedRun(points, hull, variant));
  });
  const row = (name: string, figure: (run: StudyHull) => number): string[] => [
    name,
    ...[0, 1].map((variant) => measured(trials.map((trial) => figure(trial[variant])))),
  ];
  printTable(
    '2,000 cospherical points in 4-d, seen from 0.02 above the sphere',
    ['', 'Whole hull', 'Partial hull'],
    [
      row('Facets seen', ({ facets }) => [...facets].filter((facet) => facet.distance(eye) > 0).length),
      row('Facets held at the end', ({ facets }) => facets.size),
      ...COUNT_NAMES.map((count) => row(`All ${COUNTS[count]}`, ({ stats }) => stats[count])),
    ],
  );
}
