// The one class of error that the package raises, and the wording of refused values.

export type HullErrorCode = 'INVALID_INPUT' | 'INVALID_OPTION' | 'LIMIT';

/**
 * Every error that hullwright raises on purpose. The message says what is wrong and how to fix it. The `code` is
 * `'INVALID_INPUT'` for bad data, `'INVALID_OPTION'` for a bad option, or `'LIMIT'` for a result that would be too
 * large.
 *
 * @example
 * ```js
 * import { convexHull, HullError } from 'hullwright';
 *
 * try {
 *   convexHull([[0, 0], [1, NaN]]);
 * } catch (error) {
 *   if (!(error instanceof HullError)) throw error;
 *   console.log(error.code); // INVALID_INPUT
 * }
 * ```
 */
export class HullError extends Error {
  override readonly name = 'HullError';

  constructor(
    readonly code: HullErrorCode,
    message: string,
  ) {
    super(message);
  }

  /** Holds across copies of the package, such as its `import` and `require` builds in one program. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== HullError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && value.name === 'HullError' && 'code' in value;
  }
}

export const isLimitError = (error: unknown): error is HullError =>
  error instanceof HullError && error.code === 'LIMIT';

export const invalidInput = (message: string): HullError => new HullError('INVALID_INPUT', message);

/** A `HullError` with a subject, such as a file's name, before its message. Any other error is given back. */
export const withSubject = (subject: string, error: unknown): unknown =>
  error instanceof HullError ? new HullError(error.code, `${subject}: ${error.message}`) : error;

/** A short description of a value that was refused, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'bigint') return `the BigInt ${value}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** "1 face is", "3 faces are". */
export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

/** The text of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
