// Prints a command's figures, as a table or as JSON.
import { hideProgress } from './progress.js';
import { printable } from './report.js';
import { writeOutput } from './standard-streams.js';

/** Figures by name. A nested record is for programs, and is printed with `--json` alone. */
export type Summary = Readonly<Record<string, string | number | boolean | object | undefined>>;

/** Prints a line for each figure, with its remark if it has one, or else all as JSON. */
export function printSummary(summary: Summary, remarks: Readonly<Record<string, string>>, asJson = false): void {
  hideProgress();
  writeOutput(`${asJson ? JSON.stringify(summary, null, 2) : table(summary, remarks)}\n`);
}

/** Prints several tables, with a blank line between each two. */
export function printSummaries(sections: readonly { figures: Summary; remarks: Record<string, string> }[]): void {
  hideProgress();
  writeOutput(`${sections.map(({ figures, remarks }) => table(figures, remarks)).join('\n\n')}\n`);
}

function table(summary: Summary, remarks: Readonly<Record<string, string>>): string {
  const rows = Object.entries(summary).filter(([, value]) => value !== undefined && typeof value !== 'object');
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows
    .map(([name, value]) => printable(`${name.padEnd(width)}  ${value}${remarks[name] ? ` (${remarks[name]})` : ''}`))
    .join('\n');
}
