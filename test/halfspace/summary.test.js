import { expect, test } from 'vitest';
import { runModule } from '../cli/process.js';

/** A real volume that is out of reach takes minutes to prove so, so this one only throws the error. */
const summariseFailure = (code) =>
  runModule(`
    import { HullError } from './dist/predicates/error.js';
    import { volumeOf } from './dist/src/cli/commands/halfspace.js';
    console.log(volumeOf({ get volume() { throw new HullError('${code}', 'Too many faces.'); } }));`);

test('the summary leaves out a volume that is past its limit, and says so', () => {
  expect(summariseFailure('LIMIT')).toMatchObject({
    stdout: 'undefined\n',
    stderr: 'note: The summary has no volume. Too many faces.\n',
  });
  expect(summariseFailure('INVALID_INPUT')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('HullError: Too many faces.'),
  });
});
