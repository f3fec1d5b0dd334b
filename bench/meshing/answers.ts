// Tries each triangulator on every family, and tabulates how often it is right and how good its triangles are.
import { list, seededRandom } from '../inputs/vectors.js';
import { LimitedWorker } from '../limited-worker.js';
import { median } from '../median.js';
import { FAMILIES, VALID, type Family } from './families.js';
import { judgeOf, type Grade } from './judge.js';
import { LIBRARIES } from './libraries.js';
import type { Task } from './worker.js';

/** Hundreds of times what the slowest library takes on these polygons. */
const TIME_LIMIT_MS = 2000;

type Outcome = Grade | 'throw' | 'hang';

const gradesIn = (outcomes: readonly Outcome[]): Grade[] => outcomes.filter((outcome) => typeof outcome === 'object');

/** For each library, its outcome in each trial. */
async function tryFamily(family: Family, trials: number, seed: number): Promise<Outcome[][]> {
  const worker = new LimitedWorker<Task, number[] | null>(new URL('./worker.js', import.meta.url), TIME_LIMIT_MS);
  const random = seededRandom(seed);
  const outcomes = list(LIBRARIES.length, (): Outcome[] => []);
  for (let trial = 0; trial < trials; trial++) {
    const rings = family.rings(random);
    const judge = judgeOf(rings);
    for (const [library, own] of outcomes.entries()) {
      const corners = await worker.ask({ library, rings });
      if (corners) own.push(judge(corners));
      else own.push(corners === null ? 'throw' : 'hang');
    }
  }
  await worker.stop();
  return outcomes;
}

function rightCell(outcomes: readonly Outcome[]): string {
  const right = gradesIn(outcomes).filter(({ isAreaRight }) => isAreaRight).length;
  const stops = ['throw', 'hang'].flatMap((kind) => {
    const count = outcomes.filter((outcome) => outcome === kind).length;
    return count > 0 ? [`${count} ${kind}`] : [];
  });
  return stops.length > 0 ? `${right} (${stops.join(', ')})` : String(right);
}

/** Rows with a name, and then a cell for each library. */
export async function answerRows(trials: number, seed: number): Promise<string[][]> {
  const byFamily: Outcome[][][] = [];
  for (const family of FAMILIES) {
    console.error(family.title);
    byFamily.push(await tryFamily(family, trials, seed));
  }
  const flatCounts = LIBRARIES.map(
    (_, library) => gradesIn(byFamily.flatMap((outcomes) => outcomes[library])).filter(({ hasFlat }) => hasFlat).length,
  );
  const angles = byFamily[FAMILIES.indexOf(VALID)].map((outcomes) =>
    median(gradesIn(outcomes).map(({ smallestAngle }) => smallestAngle)),
  );
  return [
    [`**Right area, of ${trials}**`],
    ...FAMILIES.map(({ title }, family) => [title, ...byFamily[family].map(rightCell)]),
    ['**Triangles**'],
    [`Answers with a flat one, of ${trials * FAMILIES.length}`, ...flatCounts.map(String)],
    ['Median smallest angle', ...angles.map((angle) => `${angle.toFixed(2)}°`)],
    ['Can add points for quality', ...LIBRARIES.map(({ addsPoints }) => (addsPoints ? 'yes' : 'no'))],
  ];
}
