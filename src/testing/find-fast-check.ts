// Looks for fast-check, which is an optional peer. Only ES modules for Node can wait for an import like this, so the
// other builds have scripts/find-fast-check.cjs in its place.
const found = await import('fast-check').catch((error: unknown) => new Error('No fast-check', { cause: error }));

/** Throws if it could not be loaded. */
export function findFastCheck(): typeof import('fast-check') {
  if (found instanceof Error) throw found.cause;
  return found;
}
