// Words the errors for a file that cannot be read.
import { invalidInput, type HullError } from '../../../predicates/error.js';

export const badFile = invalidInput;

export function badLine(line: number, message: string): HullError {
  return badFile(`Line ${line}: ${message}`);
}

export const EMPTY_INPUT = 'The input is empty. Check the step that made it.';
export const CUT_SHORT = 'It may be cut short: copy or export it again.';

/** A file's own text for a message: short, and with its control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
