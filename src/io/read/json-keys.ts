// Lists the outermost keys of a JSON object from its first part alone, to tell what kind of file it is.

/** Empty unless the text starts an object. */
export function outerKeys(head: string): string[] {
  if (!/^\s*\{/.test(head)) return [];
  const keys: string[] = [];
  let depth = 0;
  let stringStart = -1;
  let lastString = '';
  for (let at = 0; at < head.length; at++) {
    const character = head[at];
    if (stringStart >= 0) {
      if (character === '\\') at++;
      if (character !== '"') continue;
      if (depth === 1) lastString = head.slice(stringStart, at);
      stringStart = -1;
    } else if (character === '"') {
      stringStart = at + 1;
    } else if (character === '{' || character === '[') {
      depth++;
    } else if (character === '}' || character === ']') {
      if (--depth === 0) break;
    } else if (character === ':' && depth === 1) {
      keys.push(lastString);
    }
  }
  return keys;
}
