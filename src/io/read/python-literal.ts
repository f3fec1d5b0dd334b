// Parses the Python literals that a NumPy header is made of, without running anything.

/** A tuple comes as an array. */
export type Literal = string | number | boolean | readonly Literal[] | ReadonlyMap<Literal, Literal>;

/** Python 2 put a `u` before a string and an `L` after an integer. An open string is one token, to be scanned once. */
const TOKEN = /u?'(?:[^'\\]|\\.)*'?|u?"(?:[^"\\]|\\.)*"?|\d+L?|True|False|\S/g;
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const MAX_DEPTH = 32;

function atomOf(token: string): Literal | undefined {
  if (token === 'True' || token === 'False') return token === 'True';
  if (/^\d/.test(token)) return Number(token.replace('L', ''));
  return /^u?['"](.*)['"]$/s.exec(token)?.[1].replace(/\\(['"\\])/g, '$1');
}

/** Undefined unless the whole text is one literal. */
export function parseLiteral(text: string): Literal | undefined {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const accepts = (token: string): boolean => {
    const isNext = tokens[at] === token;
    if (isNext) at++;
    return isNext;
  };

  const parse = (depth: number): Literal | undefined => {
    const opener = tokens[at++] ?? '';
    const closer = CLOSERS.get(opener);
    if (!closer) return atomOf(opener);
    if (depth === MAX_DEPTH) return undefined;
    const entries: [key: Literal, value: Literal][] = [];
    while (!accepts(closer)) {
      const key = opener === '{' ? parse(depth + 1) : entries.length;
      if (key === undefined || (opener === '{' && !accepts(':'))) return undefined;
      const value = parse(depth + 1);
      if (value === undefined || !(accepts(',') || tokens[at] === closer)) return undefined;
      entries.push([key, value]);
    }
    return opener === '{' ? new Map(entries) : entries.map(([, value]) => value);
  };
  const literal = parse(0);
  return at === tokens.length ? literal : undefined;
}
