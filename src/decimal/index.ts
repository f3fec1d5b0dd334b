// The entry point hullwright/decimal.
export { decimalHull, type DecimalHull, type DecimalOptions } from './decimal-hull.js';
export type { Decimal, DecimalPoint, DecimalPoints } from './types.js';
