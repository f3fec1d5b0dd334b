// A Rolldown plugin that lets a user's bundler drop the constants that it does not need.
import MagicString from 'magic-string';

const PURE = '/* @__PURE__ */ ';
const NEVER_KEPT = /^(Literal|Identifier|ArrowFunctionExpression|FunctionExpression|ClassExpression)$/;

/**
 * A bundler drops an unused file whole, but within a file it keeps each call and even `2 ** -53`, in case they have
 * side effects. No value at the top level of the library has one, so each that is computed is marked as pure.
 */
export function pureConstants() {
  function renderChunk(code) {
    const text = new MagicString(code);
    const statements = this.parse(code).body.map((statement) => statement.declaration ?? statement);
    for (const { id, init } of statements.flatMap((statement) => statement.declarations ?? [])) {
      if (id.type !== 'Identifier' || !init || NEVER_KEPT.test(init.type)) continue;
      text.appendLeft(init.start, `${PURE}(() => (`).appendRight(init.end, '))()');
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  }
  return { name: 'pure-constants', renderChunk };
}
