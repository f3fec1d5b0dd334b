// The error bound with which the walk and the tree compare rounded powers.
import { ROUNDOFF } from '../../../predicates/float.js';

/**
 * A power is a sum of squared differences less a weight, so a term has at most dimension + 3 roundings. With W the largest
 * size of a weight, its permanent is at most |power| + 2W. Two powers that differ by this share of the one's bound, and by
 * UNDERFLOW, are in their true order: that allows an error for each, and a third for the rounding of the margin itself.
 */
export const marginShare = (dimension: number): number => 3 * (dimension + 4) * ROUNDOFF;
