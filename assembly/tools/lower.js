// Rewrites portable TypeScript as AssemblyScript, which lacks some syntax and needs to be told more about numbers.
import ts from 'typescript';

const { factory, SyntaxKind } = ts;
const NAMED_TYPES = {
  Byte: 'u8',
  Double: 'f64',
  Int32Array: 'Entries<i32>',
  Float64Array: 'Entries<f64>',
  Uint8Array: 'Entries<u8>',
};

const BUILTINS = ['abs', 'ceil', 'clz32', 'floor', 'max', 'min'];

const named = (name) => factory.createTypeReferenceNode(name);
const call = (name, argument) => factory.createCallExpression(factory.createIdentifier(name), undefined, [argument]);
const hasOperator = (node, kind) => ts.isBinaryExpression(node) && node.operatorToken.kind === kind;

/** The text of one top-level statement in AssemblyScript. */
export function lower(statement) {
  const transformer = (context) => {
    const visit = (node) => rewrite(ts.visitEachChild(node, visit, context), node);
    return visit;
  };
  const [lowered] = ts.transform(statement, [transformer]).transformed;
  return ts
    .createPrinter({ removeComments: true })
    .printNode(ts.EmitHint.Unspecified, lowered, statement.getSourceFile());
}

/** `node` is `original` with its children rewritten. */
function rewrite(node, original) {
  if (node.kind === SyntaxKind.ReadonlyKeyword) return undefined;
  if (node.kind === SyntaxKind.NumberKeyword) return named('i32');
  if (node.kind === SyntaxKind.BooleanKeyword) return named('bool');
  if (ts.isIdentifier(node) && Object.hasOwn(NAMED_TYPES, node.text))
    return factory.createIdentifier(NAMED_TYPES[node.text]);
  // A name of the source must not hide a builtin.
  if (ts.isIdentifier(node) && BUILTINS.includes(node.text)) return factory.createIdentifier(`${node.text}_`);
  // Before a call, a plus only tells V8 that the result is a number. Elsewhere it makes 0 or 1 of a flag.
  const isPlus = ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.PlusToken;
  if (isPlus && !ts.isCallExpression(node.operand)) return call('i32', node.operand);
  if (hasOperator(node, SyntaxKind.BarToken) && original.right.getText() === '0') return call('i32', node.left);
  if (hasOperator(node, SyntaxKind.SlashToken))
    return factory.createDivide(call('f64', node.left), call('f64', node.right));
  if (hasOperator(node, SyntaxKind.AsteriskAsteriskToken)) return constantPower(original);
  if (ts.isPropertyAccessExpression(node) && node.expression.text === 'Math') return builtinFor(original.name.text);
  if (ts.isPropertyDeclaration(node)) return completeField(node);
  if (ts.isVariableDeclarationList(node)) {
    return factory.updateVariableDeclarationList(node, node.declarations.flatMap(withoutPattern));
  }
  return ts.isVariableStatement(node) ? (asFunction(node) ?? node) : node;
}

/** A power is a double, and its operands must be literals. */
function constantPower(node) {
  const value = Number(node.left.getText()) ** Number(node.right.getText());
  if (Number.isNaN(value)) throw new Error(`${node.getText()} is not portable: its operands are not literals.`);
  return factory.createIdentifier(value.toExponential().replace(/^(\d)e/, '$1.0e'));
}

/** Only the functions that every engine rounds alike are portable. The builtins take integers as well as doubles. */
function builtinFor(name) {
  if (name === 'imul') return factory.createIdentifier('mul<i32>');
  if (!BUILTINS.includes(name)) throw new Error(`Math.${name} is not portable.`);
  return factory.createIdentifier(name === 'clz32' ? 'clz<i32>' : name);
}

/** A field with no type is what it constructs, a flag or an integer. One with no value starts as zero. */
function completeField(field) {
  const { modifiers, name, initializer } = field;
  const type = field.type ?? named(typeNameOf(initializer));
  const isObject = !/^(i32|f64|bool)$/.test(type.typeName.text);
  const zero = isObject ? call(`changetype<${type.typeName.text}>`, factory.createNumericLiteral(0)) : undefined;
  return factory.updatePropertyDeclaration(field, modifiers, name, undefined, type, initializer ?? zero);
}

function typeNameOf(value) {
  if (ts.isNewExpression(value)) return value.expression.text;
  return value.kind === SyntaxKind.TrueKeyword || value.kind === SyntaxKind.FalseKeyword ? 'bool' : 'i32';
}

/** `{ a, b: c } = source` becomes `a = source.a, c = source.b`. */
function withoutPattern(declaration) {
  if (!ts.isObjectBindingPattern(declaration.name)) return [declaration];
  return declaration.name.elements.map(({ name, propertyName = name }) => {
    const member = factory.createPropertyAccessExpression(declaration.initializer, propertyName.text);
    return factory.createVariableDeclaration(name.text, undefined, undefined, member);
  });
}

/** A constant arrow function becomes a declared one, whose calls are direct. */
function asFunction({ modifiers, declarationList }) {
  const [{ name, initializer }] = declarationList.declarations;
  if (!initializer || !ts.isArrowFunction(initializer)) return null;
  const { parameters, type, body } = initializer;
  const block = ts.isBlock(body) ? body : factory.createBlock([factory.createReturnStatement(body)]);
  return factory.createFunctionDeclaration(modifiers, undefined, name, undefined, parameters, type, block);
}
