// Tells whether a hull of few vertices is asked for. Every run of the command loads this, so it stands alone.
import type { BudgetOptions } from './options.js';

/** Whether any of the options is given, for the calls that otherwise make the whole hull. */
export const hasBudget = ({ distance, maxVertices, cover = false }: BudgetOptions): boolean =>
  distance !== undefined || maxVertices !== undefined || cover !== false;
