// Imports fast-check, so that a bundler or an import map gives us the program's own copy. The build for Node, which must
// also load where there is none, has the files of scripts/fast-check/ in the place of this module.
import * as fc from 'fast-check';

/** Where fast-check is missing, those files give undefined, and a bundler may give an empty module. */
export const findFastCheck = (): typeof fc | undefined => fc;
