// Formats the benchmark's results.
import { cpus, totalmem } from 'node:os';
import { HULLWRIGHT, PLAIN_PASS, type Contestant } from './contestants.js';
import { standingOf, type Race } from './race.js';
import { rowId } from './rows.js';
import { rounded, table, whole } from './table.js';
import { ROUNDS, type Timing } from './timing.js';

export function hardware(): string {
  const processors = cpus();
  const machine = `${processors[0]?.model.trim()}, ${processors.length} cores, ${whole(totalmem() / 2 ** 30)} GiB`;
  return `${machine}; ${process.platform} ${process.arch}; Node ${process.versions.node}`;
}

export function speedTable(races: readonly Race[], contestants: readonly Contestant[]): string {
  const titles = contestants.map(({ title }) => title);
  return table(
    ['Row', 'Points', 'Vertices', ...titles, 'Passes', 'Ratio', 'Goal', 'Met'],
    races.map((race) => [
      rowId(race.row),
      whole(race.row.count),
      whole(race.vertices / (race.row.clouds ?? 1)),
      ...contestants.map((contestant) => timeCell(race.timings.get(contestant))),
      passesCell(race),
      ...ratioCells(race),
    ]),
  );
}

function timeCell(timing: Timing | undefined): string {
  if (!timing) return '–';
  if (timing.status === 'failed') return 'failed';
  return `${timing.status === 'capped' ? '> ' : ''}${rounded(timing.milliseconds)}`;
}

function passesCell({ timings }: Race): string {
  const ours = timings.get(HULLWRIGHT);
  const pass = timings.get(PLAIN_PASS);
  return ours?.status === 'timed' && pass?.status === 'timed'
    ? (ours.milliseconds / pass.milliseconds).toFixed(1)
    : '–';
}

function ratioCells(race: Race): string[] {
  const { goal } = race.row;
  const goalCell = goal ? `${goal}×` : '–';
  const standing = standingOf(race);
  if (!standing) return ['–', goalCell, race.faults.length > 0 ? 'FAULT' : '–'];
  const { ratio, atLeast } = standing;
  const met = goal && ratio >= goal ? 'yes' : goal && !atLeast ? 'no' : '–';
  return [`${atLeast ? '> ' : ''}${rounded(ratio)}×`, goalCell, met];
}

/** What a reader needs to weigh a row's figures. */
export function notes({ row, timings, vertices, faults }: Race): string[] {
  const remarks = row.clouds ? [`times and vertices are means over ${whole(row.clouds)} clouds`] : [];
  for (const [{ id, title, kind }, timing] of timings) {
    if (id === row.against) remarks.push(`the ratio is to ${title} alone`);
    if (timing.status === 'failed') remarks.push(`${title} failed (${timing.reason})`);
    if (timing.status !== 'timed' || kind === 'limit') continue;
    if (timing.passes < ROUNDS && kind !== 'js') remarks.push(`${title} had ${timing.passes} of ${ROUNDS} runs`);
    if (faults.length === 0 && timing.vertices !== vertices)
      remarks.push(`${title} gave ${whole(timing.vertices)} vertices`);
  }
  return remarks.length > 0 ? [`- ${rowId(row)}: ${remarks.join('; ')}.`] : [];
}
