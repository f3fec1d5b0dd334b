// Formats the benchmark's table, a line at a time, so that each row can be printed as it ends.
import { cpus, totalmem } from 'node:os';
import type { Group, Result, Rival, Row } from './row.js';
import { rounded, times, whole } from './table.js';

export function hardware(): string {
  const processors = cpus();
  const machine = `${processors[0]?.model.trim()}, ${processors.length} cores, ${whole(totalmem() / 2 ** 30)} GiB`;
  return `${machine}; ${process.platform} ${process.arch}; Node ${process.versions.node}`;
}

const COLUMNS: readonly { title: string; width: number; isText?: boolean }[] = [
  { title: 'Job', width: 34, isText: true },
  { title: 'Size', width: 11 },
  { title: 'Fastest peer', width: 14, isText: true },
  { title: 'Peer, ms', width: 8 },
  { title: 'First, ms', width: 9 },
  { title: 'Ratio', width: 6 },
  { title: 'Warm, ms', width: 8 },
  { title: 'Ratio', width: 6 },
  { title: 'Best on npm', width: 17, isText: true },
];

function line(cells: readonly string[]): string {
  const padded = COLUMNS.map(({ width, isText }, i) => (cells[i] ?? '')[isText ? 'padEnd' : 'padStart'](width));
  return `| ${padded.join(' | ')} |`;
}

export const HEADER = [
  line(COLUMNS.map(({ title }) => title)),
  line(COLUMNS.map(({ width, isText }) => (isText ? ':'.padEnd(width, '-') : ':'.padStart(width, '-')))),
].join('\n');

export const groupLine = ({ title }: Group): string => line([`**${title}**`]);

const atLeast = ({ capped }: Rival): string => (capped ? '> ' : '');

export const ratioText = (rival: Rival, milliseconds: number): string =>
  atLeast(rival) + times(rival.milliseconds / milliseconds);

export function rowLine({ name }: Row, { size, first, warm, peer, library, fault }: Result): string {
  if (fault) return line([name, size, 'FAULT']);
  const peerCells = peer ? [peer.title, atLeast(peer) + rounded(peer.milliseconds)] : ['–', '–'];
  const ourCells = [first, warm].flatMap((ours) =>
    ours === undefined ? ['–', '–'] : [rounded(ours), peer ? ratioText(peer, ours) : '–'],
  );
  const libraryCell = library && warm !== undefined ? `${library.title} ${ratioText(library, warm)}` : '';
  return line([name, size, ...peerCells, ...ourCells, libraryCell]);
}
