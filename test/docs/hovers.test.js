// What an editor shows for each exported function and class, asked of TypeScript's language service on the built package.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { examplesIn, runExample } from './run-example.js';

const ENTRY_POINTS = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter(([, entry]) => entry.import?.types)
  .map(([path]) => path.replace('.', 'hullwright'));

/** The extension of a user's file decides which build's declarations it gets. */
const BUILDS = { 'dist/esm': '.mts', 'dist/node': '.cts' };

/** A language service for one file that is not on disk. The types of other packages are left out, since they are slow. */
function editorFor(extension) {
  const path = resolve(`user${extension}`).replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  let source = '';
  const read = (name) => (name === path ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: ts.sys.getCurrentDirectory,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
    getScriptVersion: (name) => (name === path ? source : ''),
    fileExists: (name) => !/node_modules\/(@types\/)?(three|fast-check)\//.test(name) && ts.sys.fileExists(name),
    readFile: read,
  });
  return { path, service, setSource: (text) => (source = text) };
}

const helpOf = (documentation, tags = []) => ({
  text: ts.displayPartsToString(documentation),
  examples: tags
    .filter(({ name }) => name === 'example')
    .flatMap(({ text }) => examplesIn(ts.displayPartsToString(text))),
});

/**
 * The help for each overload that a call can match. One without a comment would get the first one's on hover, and none
 * while its arguments are typed. A class or a constant has one comment for all its signatures, which its name shows.
 */
function overloadHelps(checker, type) {
  if (!(type.symbol.flags & ts.SymbolFlags.Function)) return [];
  const signatures = type.getCallSignatures();
  const texts = signatures.map((signature) =>
    checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation),
  );
  return signatures
    .filter((_, i) => texts.indexOf(texts[i]) === i)
    .map((signature) => helpOf(signature.getDocumentationComment(checker), signature.getJsDocTags()));
}

/** The help for each exported function and class: on its name, and on each of its overloads. */
function helpIn(extension) {
  const { path, service, setSource } = editorFor(extension);
  const imports = ENTRY_POINTS.map((entry, i) => `import * as entry${i} from '${entry}';\n`).join('');
  setSource(imports);
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const callables = program.getSourceFile(path).statements.flatMap(({ moduleSpecifier }, i) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)).flatMap((symbol) => {
      const valueType = checker.getTypeOfSymbol(symbol);
      if (valueType.getCallSignatures().length + valueType.getConstructSignatures().length === 0) return [];
      return [{ name: symbol.name, use: `entry${i}.${symbol.name};`, overloads: overloadHelps(checker, valueType) }];
    }),
  );

  const source = imports + callables.map(({ use }) => use).join('\n');
  setSource(source);
  return callables.flatMap(({ name, use, overloads }) => {
    const { documentation, tags } = service.getQuickInfoAtPosition(path, source.indexOf(use) + use.length - 2);
    return [helpOf(documentation, tags), ...overloads].map((help) => ({ name, ...help }));
  });
}

/** An example as a block of a longer module, in which its names clash with no others. */
function asBlock({ name, code }) {
  const body = code
    .replace(/^import (\{.*\}) from (.*);$/gm, 'const $1 = await import($2);')
    .replace(/^import (\w+) from (.*);$/gm, 'const { default: $1 } = await import($2);');
  return `try {\n${body}} catch (cause) { throw new Error('The example of ${name} failed.', { cause }); }\n`;
}

const helpByBuild = Object.entries(BUILDS).map(([build, extension]) => [build, helpIn(extension)]);

describe.each(helpByBuild)('in %s', (_, helps) => {
  test('functions, classes and constants that hold functions are all found', () => {
    const names = helps.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['convexHull', 'IncrementalHull', 'convexHulls', 'shapeGeometry']));
  });

  test('every hover has a text, and an example that uses the export and says what it prints', () => {
    const shows = (name, { code }) => code.split(name).length > 2 && /console\.log\(.*\); \/\/ /.test(code);
    const lacking = helps.filter(({ name, text, examples }) => !text || !examples.some((one) => shows(name, one)));
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });
});

test('every example runs and prints what it says', async () => {
  const [[, helps]] = helpByBuild;
  const blocks = helps.flatMap(({ name, examples }) => examples.map(({ code }) => asBlock({ name, code })));
  // One process runs them all, since starting it takes longer than an example does.
  const code = [...new Set(blocks)].join('');
  const { claimed, printed } = await runExample({ code, line: 0 });
  const lines = code.split('\n');
  const withSource = (outputs) => outputs.map(([line, text]) => `${lines[line].trim()} printed ${text}`);
  expect(withSource(printed)).toEqual(withSource(claimed));
});
