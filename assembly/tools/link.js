// Gathers the declarations in src/ and predicates/ that a build reaches, and leaves out the rest of their files.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { lower } from './lower.js';

const ROOT = new URL('../../', import.meta.url);
const RUNTIME = 'assembly/runtime.ts';

const isAssemblyScript = (path) => path.startsWith('assembly/');
const specifierOf = (from, to) => `./${posix.relative(posix.dirname(from), to).replace(/\.ts$/, '')}`;

/** The AssemblyScript text of each file that an entry needs, by its path from the project's root. */
export function link(entry) {
  const files = new Map();
  const open = (path) => {
    if (files.has(path)) return files.get(path);
    const text = readFileSync(new URL(path, ROOT), 'utf8');
    const file = { path, text, kept: new Set(), source: ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true) };
    files.set(path, file);
    if (isAssemblyScript(path)) for (const [name, from] of importsOf(file)) keep(open(from), name);
    return file;
  };
  const keep = (file, name) => {
    if (isAssemblyScript(file.path) || name === 'Byte' || name === 'Double') return;
    const statement = file.source.statements.find((candidate) => nameOf(candidate) === name);
    const from = importsOf(file).get(name);
    if (file.kept.has(statement ?? name) || !(statement ?? from)) return;
    file.kept.add(statement ?? name);
    if (statement) for (const used of namesIn(statement)) keep(file, used);
    else keep(open(resolveStandIn(from, name)), name);
  };
  for (const path of [entry, RUNTIME]) open(path);
  return new Map([...files].map(([path, file]) => [path, textOf(file)]));
}

/** A file of the same name in assembly/stand-ins replaces each declaration that it exports. */
function resolveStandIn(path, name) {
  const standIn = `assembly/stand-ins/${posix.basename(path)}`;
  const url = new URL(standIn, ROOT);
  return existsSync(url) && new RegExp(`export \\w+ ${name}\\b`).test(readFileSync(url, 'utf8')) ? standIn : path;
}

/** The path that each imported or re-exported name comes from. */
function importsOf({ path, source }) {
  const entries = source.statements.flatMap(({ moduleSpecifier, importClause, exportClause }) => {
    if (!moduleSpecifier) return [];
    const from = `${posix.join(posix.dirname(path), moduleSpecifier.text).replace(/\.js$/, '')}.ts`;
    return (importClause?.namedBindings ?? exportClause).elements.map(({ name }) => [name.text, from]);
  });
  return new Map(entries);
}

function nameOf(statement) {
  return (ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement).name?.text;
}

/** The identifiers within a node, but for the names of members. */
function namesIn(node) {
  if (ts.isIdentifier(node)) return [node.text];
  const names = [];
  const isMember = ts.isPropertyAccessExpression(node) || ts.isClassElement(node);
  ts.forEachChild(node, (child) => void (isMember && child === node.name ? null : names.push(...namesIn(child))));
  return names;
}

function textOf(file) {
  // A decorator on a function is not TypeScript, so the linter could not read it in the file itself.
  if (file.path === RUNTIME) return file.text.replace('export function', '@global function');
  if (isAssemblyScript(file.path)) return file.text;
  const imports = [...importsOf(file)].filter(([name]) => file.kept.has(name));
  const resolved = [
    ['Entries', 'assembly/heap.ts'],
    ...imports.map(([name, from]) => [name, resolveStandIn(from, name)]),
  ];
  const statements = file.source.statements.filter((statement) => file.kept.has(statement));
  return [
    ...resolved.map(([name, from]) => `import { ${name} } from '${specifierOf(file.path, from)}';`),
    ...statements.map((statement) => `${ts.isClassDeclaration(statement) ? '@unmanaged ' : ''}${lower(statement)}`),
  ].join('\n');
}
