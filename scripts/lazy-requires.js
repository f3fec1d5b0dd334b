// A Rolldown plugin for CommonJS output, which makes a chunk load another only when it first uses one of its names.
import MagicString from 'magic-string';

/** How Rolldown writes the import of a chunk or of a built-in module. It writes each use as a member of that variable. */
const IMPORT = /^(?:const|let) ((?:require|node)_[\w$]+) = (require\("(.+)"\));$/gm;
const USE = /(?<![\w$]|[^.]\.|^const |^let )((?:require|node)_[\w$]+)(?:\.([\w$]+))?/gm;
/** How it writes an export. No export is ever reassigned, so a plain property will do, which loads faster. */
const EXPORT =
  /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s*enumerable: true,\s*get: function ?\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);$/gm;

/**
 * V8 scans all of a file that it loads, which costs more than a small hull does. No module has a side effect, so it
 * does not matter when one is loaded. The names of `eagerFile` become constants, which the optimiser can fold.
 */
export function lazyRequires(eagerFile) {
  function renderChunk(code) {
    const text = new MagicString(code);
    const imports = new Map();
    for (const match of code.matchAll(IMPORT)) {
      const [, variable, call, file] = match;
      imports.set(variable, { match, call, isEager: file === eagerFile, locals: new Map() });
    }
    for (const { 0: use, 1: variable, 2: name, index } of code.matchAll(USE)) {
      if (!imports.has(variable)) continue;
      if (!name) throw new Error(`${variable} is used as a whole. Import the names that are needed.`);
      const { call, isEager, locals } = imports.get(variable);
      const local = `${name}$${variable.replace('require_', '')}`;
      locals.set(name, local);
      text.update(index, index + use.length, isEager ? local : `(${local} ??= ${call}.${name})`);
    }
    for (const { match, ...imported } of imports.values()) {
      text.update(match.index, match.index + match[0].length, declarationOf(imported));
    }
    for (const { 0: statement, 1: name, 2: local, index } of code.matchAll(EXPORT)) {
      text.update(index, index + statement.length, `exports.${name} = ${local};`);
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  }
  return { name: 'lazy-requires', renderChunk };
}

function declarationOf({ call, isEager, locals }) {
  if (locals.size === 0) return '';
  if (!isEager) return `var ${[...locals.values()].join(', ')};`;
  return `const { ${Array.from(locals, ([name, local]) => `${name}: ${local}`).join(', ')} } = ${call};`;
}
