// Times hullwright and its peers on one job, each in its own process, and checks our answer.
import { withCloudsFile } from './files.js';
import type { Input } from './inputs/flat.js';
import { JOBS } from './jobs/index.js';
import { ourCommand, PEERS, type Commands, type PeerId, type Task } from './peers.js';
import { scaled, type Result, type Rival, type Row, type Settings } from './row.js';
import type { Timing } from './runner.js';
import { whole } from './table.js';
import { fastestOf, takeTurns, timeFirstCall, warmUpRivals } from './timing.js';

export interface Race extends Task {
  readonly input: Input;
  /** The points that the input is asked for, in each cloud. */
  readonly count: number;
  /** How many different clouds one pass holds. Repeating a tiny one would let the processor learn its branches. */
  readonly clouds?: number;
  /** The likeliest to be the fastest comes first. */
  readonly peers: readonly PeerId[];
  /** The same for the libraries on npm, which have a column of their own since they give less: no facets, or no Delaunay triangles. */
  readonly libraries?: readonly PeerId[];
}

interface Field {
  readonly timings: ReadonlyMap<PeerId, Timing>;
  readonly fastest?: Rival;
}

interface Timings {
  readonly first: Timing;
  readonly warm: Timing;
  readonly peers: Field;
  readonly libraries: Field;
}

export function raceRow(name: string, race: Race): Row {
  return {
    name,
    peers: [...race.peers, ...(race.libraries ?? [])],
    measure: (commands, settings) => measure(race, commands, settings),
  };
}

async function measure(race: Race, commands: Commands, settings: Settings): Promise<Result> {
  const clouds = cloudsOf(race, settings);
  const { first, warm, peers, libraries } = await withCloudsFile(clouds, (file) =>
    time(race, file, commands, settings),
  );
  const rows = clouds.reduce((sum, cloud) => sum + cloud.length / race.dimension, 0);
  const size = race.clouds ? `${whole(clouds.length)} × ${whole(rows / clouds.length)}` : whole(rows);
  if (first.status !== 'timed') return { size, fault: reasonOf(first) };
  if (warm.status !== 'timed') return { size, fault: reasonOf(warm) };

  const checked = check(race, clouds);
  // Our own workers' counts tie the timed answers to the checked one.
  const faults = [first, warm].filter(({ count }) => count !== checked.count).map(() => 'A timed answer differs.');
  const notes: string[] = [];
  const isExact = race.mode !== 'merged' || clouds.every((cloud) => cloud.every(Number.isInteger));
  for (const [id, timing] of [...peers.timings, ...libraries.timings]) {
    const { title, exact } = PEERS[id];
    if (timing.status === 'failed') notes.push(`${title} failed: ${timing.reason}`);
    if (timing.status !== 'timed' || timing.count === checked.count || !peers.timings.has(id)) continue;
    const remark = `${title} counts ${whole(timing.count)} ${JOBS[race.job].unit}, and hullwright ${whole(checked.count)}.`;
    (exact && isExact && !JOBS[race.job].countVaries ? faults : notes).push(remark);
  }
  return {
    size,
    first: first.milliseconds,
    warm: warm.milliseconds,
    peer: peers.fastest,
    library: libraries.fastest,
    notes,
    fault: checked.fault ?? faults[0],
  };
}

const reasonOf = (timing: Timing): string => (timing.status === 'failed' ? timing.reason : 'It ran into the cap.');

function cloudsOf({ input, count, dimension, clouds }: Race, settings: Settings): Float64Array[] {
  const { seed } = settings;
  if (!clouds) return [input(scaled(count, settings), dimension, seed)];
  const length = scaled(clouds, settings);
  return Array.from({ length }, (_, cloud) => input(count, dimension, (seed * length + cloud) % 2 ** 32));
}

/** All warm up. Then we take turns with the fastest peer and the fastest library. */
async function time(race: Race, file: string, commands: Commands, settings: Settings): Promise<Timings> {
  const ours = ourCommand(file, race);
  const first = await timeFirstCall(ours, settings);
  const [ourRunner] = await warmUpRivals([ours], settings);

  const task = [file, String(race.dimension), JOBS[race.job].peerJob ?? race.job];
  const fields = [];
  for (const wanted of [race.peers, race.libraries ?? []]) {
    const ids = wanted.filter((id) => commands.has(id));
    const lines = ids.map((id) => [...(commands.get(id) ?? []), ...task]);
    const runners = await warmUpRivals(lines, settings);
    fields.push({ ids, runners, leader: fastestOf(runners) });
  }
  await takeTurns([ourRunner, ...fields.flatMap(({ leader }) => leader ?? [])], settings);

  const [peers, libraries] = await Promise.all(
    fields.map(async ({ ids, runners, leader }): Promise<Field> => {
      const timings = await Promise.all(runners.map((runner) => runner.finish()));
      const at = runners.findIndex((runner) => runner === leader);
      const fastest = at < 0 ? undefined : rivalOf(ids[at], timings[at]);
      return { timings: new Map(ids.map((id, i) => [id, timings[i]])), fastest };
    }),
  );
  return { first, warm: await ourRunner.finish(), peers, libraries };
}

function rivalOf(id: PeerId, timing: Timing): Rival | undefined {
  if (timing.status === 'failed') return undefined;
  return { title: PEERS[id].title, milliseconds: timing.milliseconds, capped: timing.status === 'capped' };
}

/** Does the job again in this process, where no clock runs. */
function check(
  { job: name, dimension, mode = 'exact' }: Race,
  clouds: Float64Array[],
): { count: number; fault?: string } {
  const job = JOBS[name];
  let count = 0;
  let fault: string | undefined;
  for (const cloud of clouds) {
    const answer = job.prepare(cloud, { dimension, mode })();
    count += job.count(answer);
    fault ??= job.fault(answer, cloud);
  }
  return { count, fault };
}
