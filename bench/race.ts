// Times each library on one row of the benchmark.
import { verify } from 'hullwright';
import { splitClouds } from './clouds.js';
import { HULLWRIGHT, type Contestant } from './contestants.js';
import { withPointsFile } from './points-file.js';
import { generate, type Row } from './rows.js';
import { perform } from './task.js';
import { timeInTurns, type Budget, type Timing } from './timing.js';

export interface Race {
  readonly row: Row;
  readonly timings: ReadonlyMap<Contestant, Timing>;
  /** Our count of vertices, over all of the row's clouds. */
  readonly vertices: number;
  /** What is wrong with our answers. */
  readonly faults: readonly string[];
}

export function runsOn(contestant: Contestant, row: Row): boolean {
  const isPeer = contestant.kind === 'native' || contestant.kind === 'js';
  return contestant.handles(row) && (!isPeer || (row.peers?.some((id) => id === contestant.id) ?? true));
}

/** Times every contestant that handles the row on the same points, then checks our answers. */
export async function race(
  row: Row,
  commands: ReadonlyMap<Contestant, readonly string[]>,
  seed: number,
  budget: Budget,
): Promise<Race> {
  const coordinates = generate(row, seed);
  const field = [...commands].filter(([contestant]) => runsOn(contestant, row));
  const results = await withPointsFile(coordinates, (file) =>
    timeInTurns(
      field.map(([, command]) => ({ command, file, row })),
      budget,
    ),
  );
  const timings = new Map(field.map(([contestant], i) => [contestant, results[i]]));
  const ours = timings.get(HULLWRIGHT);
  if (ours?.status !== 'timed') {
    return { row, timings, vertices: 0, faults: [ours?.status === 'failed' ? ours.reason : 'It ran into the cap.'] };
  }
  return { row, timings, ...check(row, coordinates, timings) };
}

/** The faster native peer's time over ours; `atLeast` if that peer was capped. Null if there is none, or a fault. */
export function standingOf({ row, timings, faults }: Race): { ratio: number; atLeast: boolean } | null {
  const ours = timings.get(HULLWRIGHT);
  const [rival] = [...timings]
    .filter(([{ id, kind }]) => (row.against ? id === row.against : kind === 'native'))
    .flatMap(([, timing]) => (timing.status === 'failed' ? [] : [timing]))
    .sort((a, b) => a.milliseconds - b.milliseconds);
  if (!rival || faults.length > 0 || ours?.status !== 'timed') return null;
  return { ratio: rival.milliseconds / ours.milliseconds, atLeast: rival.status === 'capped' };
}

function check(row: Row, coordinates: Float64Array, timings: Race['timings']): Pick<Race, 'vertices' | 'faults'> {
  const faults: string[] = [];
  let vertices = 0;
  for (const cloud of splitClouds(coordinates, row.count * row.dimension)) {
    const result = perform(row.job ?? 'exact', cloud, row.dimension);
    vertices += result.vertices.length;
    const verdict = verify(result, cloud);
    if (!verdict.ok && faults.length === 0) faults.push(`verify found: ${verdict.faults[0].message}`);
  }
  // Our own worker's count ties the timed results to the verified ones.
  for (const [contestant, timing] of timings) {
    const mustAgree = contestant === HULLWRIGHT || (contestant.exact && row.job !== 'merged');
    if (mustAgree && timing.status === 'timed' && timing.vertices !== vertices) {
      faults.push(
        `The checked result has ${vertices} vertices, but the timed run of ${contestant.title} found ${timing.vertices}.`,
      );
    }
  }
  return { vertices, faults };
}
