// Restores a merged hull: with its thick facets as they were stored, or else with new ones.
import { MergedResult } from '../hull/merged-result.js';
import type { MergedHull } from '../hull/types.js';
import { mergedRoundoff } from '../points/precision.js';
import { Faults } from '../verify/faults.js';
import { checkMergedHull } from '../verify/merged-hull.js';
import { damaged, damageOf } from './damage.js';
import { exactFault } from './exact.js';
import { withNewFacets } from './new-facets.js';
import { recordOf, thickHullOf, type StoredHull } from './stored-hull.js';

export function restoreMerged(stored: StoredHull): MergedHull {
  const { facets, equalities, tolerance, roundoff, stats } = stored;
  if (facets && equalities) {
    const faults = new Faults();
    // With no tolerance the width is not held to ten merges: a hull that is wider says so, and is not damaged.
    checkMergedHull({ ...stored, tolerance: undefined }, stored.cloud, faults);
    if (!faults.none) throw damageOf(faults.list[0], stored.ids);
    return thickHullOf(stored, facets, equalities);
  }
  checkRoundoff(stored);
  // If an exact kernel gave the hull, it holds every input point, and its facets follow from its simplices.
  const isUnmerged = stored.rank < 0 || (stats.kernel !== 'merging' && stats.kernel !== 'none' && !exactFault(stored));
  if (!isUnmerged) return withNewFacets(stored);
  return new MergedResult({ ...recordOf(stored), tolerance, roundoff, thickness: null });
}

/**
 * The input reached past the vertices by some multiple of the tolerance, which adds under 2⁻³⁰ of that to the
 * round-off.
 */
function checkRoundoff({ cloud, roundoff, tolerance }: StoredHull): void {
  const least = mergedRoundoff(cloud);
  // The last term is for a tolerance so small that its share underflows.
  if (roundoff >= least && roundoff <= 2 * least + 2 ** -30 * tolerance + 2 ** -1060) return;
  throw damaged(`its roundoff is ${roundoff}, but that of its coordinates is ${least}`);
}
