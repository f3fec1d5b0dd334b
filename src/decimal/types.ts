// The public types of decimal points. They name nothing of big.js, whose types users need not have.

/** A decimal string, a `Big` of big.js, or a number, which is taken as JavaScript prints it. */
export type Decimal = string | number | { readonly c: readonly number[]; readonly e: number; readonly s: number };

export type DecimalPoint = ArrayLike<Decimal> | { readonly x: Decimal; readonly y: Decimal; readonly z?: Decimal };

/** Points, or their coordinates one after another. */
export type DecimalPoints = readonly DecimalPoint[] | ArrayLike<Decimal>;
