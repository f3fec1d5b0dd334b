// Checks the index by which a caller asks a diagram for a cell.
import { describe, invalidInput } from '../../predicates/error.js';

export function checkSite(site: number, count: number): void {
  if (Number.isInteger(site) && site >= 0 && site < count) return;
  const advice = count > 0 ? `Give a site's index, from 0 to ${count - 1}.` : 'The diagram has no sites.';
  throw invalidInput(`There is no cell for ${describe(site)}. ${advice}`);
}
