// Prints notes and errors, and names the exit statuses.
import { getSystemErrorMap } from 'node:util';
import { HullError } from '../../predicates/error.js';
import { hideProgress } from './progress.js';
import { writeMessage } from './standard-streams.js';

export const EXIT = { done: 0, failedCheck: 1, badInput: 2, internalFault: 70 } as const;

/** Control characters in a file's name or content must not reach the terminal as commands. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Prints one of the library's messages on standard error, with its options spelt as flags. */
export function tell(kind: 'error' | 'note', message: string): void {
  const spelt = message
    .replace('say so with the header option', 'give --no-header')
    .replace('which with the header option', 'which with --header or --no-header')
    .replace(/\bthe (columns|format|header|weights|heights|face|label|triangles|decimal(?=s))s? option\b/gi, '--$1')
    .replace(/\bthe option (clip|cover|periodic)\b/gi, '--$1')
    .replace(/\bthe skipInvalid option\b/g, '--skip-invalid')
    .replace(/\bmaxFacets\b/g, '--max-facets')
    .replace(/\bmaxVertices\b/g, '--max-vertices');
  hideProgress();
  writeMessage(`${kind}: ${printable(spelt)}\n`);
}

/** The operating system's refusal as a message for the user. Any other error is returned as it is. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (error instanceof HullError || code === undefined) return error;
  const cause = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno ?? 0)?.[1] ?? message);
  return new HullError('INVALID_INPUT', `Cannot ${action}: ${cause}.`);
}
