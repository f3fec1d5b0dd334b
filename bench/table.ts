// Formats numbers and Markdown tables.
import { markdownTable } from 'markdown-table';

export const whole = (value: number): string => value.toLocaleString('en-US', { maximumFractionDigits: 0 });

export const rounded = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const times = (ratio: number): string => `${ratio.toLocaleString('en-US', { maximumSignificantDigits: 2 })}×`;

/** Markdown, with names in the first column and figures in the rest. */
export const table = (header: string[], rows: string[][]): string =>
  markdownTable([header, ...rows], { align: header.map((_, column) => (column === 0 ? 'l' : 'r')) });
