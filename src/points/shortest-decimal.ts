// Reads the digits of a double as it prints.

/** The shortest decimal that gives a double is `digits` · 10^`last`. Its first digit counts 10^`first`. */
export interface ShortestDecimal {
  readonly value: number;
  /** It starts with a minus sign if the value is negative. */
  readonly digits: string;
  readonly first: number;
  readonly last: number;
}

export function shortestDecimal(value: number): ShortestDecimal {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [lead, fraction = ''] = mantissa.split('.');
  const first = Number(exponent);
  return { value, digits: lead + fraction, first, last: first - fraction.length };
}
