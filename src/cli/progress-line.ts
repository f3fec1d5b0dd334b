// What the main thread shares with the thread that draws the line of progress.

/** The state of the terminal's last line, in one integer that the main thread and the painter share. */
export const LINE = { hidden: 0, wanted: 1, painting: 2, painted: 3 } as const;

export const ERASE_LINE = '\r\x1b[K';

export interface ProgressReport {
  readonly task: string;
  readonly fraction?: number;
  /** The terminal's width. */
  readonly columns: number;
}
