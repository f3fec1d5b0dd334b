import { expect, test, vi } from 'vitest';
import { HullError } from '../../predicates/error.js';
import { volumeOf } from '../../src/cli/commands/halfspace.js';
import { tell } from '../../src/cli/report.js';

vi.mock('../../src/cli/report.js');

// A real volume that is out of reach takes minutes to prove so.
const failing = (code) => ({
  get volume() {
    throw new HullError(code, 'Too many faces.');
  },
});

test('the summary leaves out a volume that is past its limit, and says so', () => {
  expect(volumeOf(failing('LIMIT'))).toBeUndefined();
  expect(tell).toHaveBeenCalledWith('note', 'The summary has no volume. Too many faces.');
  expect(() => volumeOf(failing('INVALID_INPUT'))).toThrow('Too many faces.');
});
