// The public interface is kept from release to release. Lines may be added to the two lists, with `vitest -u`. A line
// that changes or goes is a break, unless it only accepts more.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { fromRoot, workplace } from '../cli/process.js';

const { shell } = workplace();

/** The compiler lists a union's strings in the order in which it met them. */
const tidied = (line) =>
  line
    .replaceAll('<ArrayBufferLike>', '')
    .replace(/"[^"]*"( \| "[^"]*")+/g, (union) => union.split(' | ').sort().join(' | '));

function* linesOf(checker, exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const textOf = (type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const isOurs = (member) => !member.declarations?.[0].getSourceFile().fileName.includes('/node_modules/');
  if (symbol.flags & ts.SymbolFlags.Value) {
    const type = checker.getTypeOfSymbol(symbol);
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    if (signatures.length === 0) yield `${exported.name}: ${textOf(type)}`;
    for (const signature of signatures) {
      yield exported.name + checker.signatureToString(signature, undefined, ts.TypeFormatFlags.NoTruncation);
    }
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) return;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = type.isUnion() ? [] : type.getProperties().filter(isOurs);
  if (members.length === 0) {
    const text = checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
    );
    yield `${exported.name} = ${text}`;
  }
  for (const member of members.filter(({ name }) => !name.startsWith('#'))) {
    const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';
    yield `${exported.name}.${member.name}${mark}: ${textOf(checker.getTypeOfSymbol(member))}`;
  }
}

test('the functions and types of every entry point are the released ones', async () => {
  const { exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, entry]) => entry.import?.types)
    .map(([name, entry]) => [name.replace('.', 'hullwright'), fromRoot(entry.import.types)]);
  const options = { strict: true, target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram(
    entries.map(([, path]) => path),
    options,
  );
  const checker = program.getTypeChecker();
  const sections = entries.map(([name, path]) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
    return [
      `# ${name}`,
      ...symbols
        .flatMap((symbol) => [...linesOf(checker, symbol)])
        .map(tidied)
        .sort(),
      '',
    ].join('\n');
  });
  await expect(sections.join('\n')).toMatchFileSnapshot('interface/exports.txt');
});

test('the commands and their flags are the released ones', async () => {
  const commands = shell('hullwright --help')
    .stdout.split('Commands:')[1]
    .split('\n\n')[0]
    .match(/(?<=^ {2})\w+/gm);
  const lines = commands
    .filter((name) => name !== 'help')
    .flatMap((name) => {
      const flags = shell(`hullwright ${name} --help`).stdout.match(/(?<=^ {2})(-\w, )?--[\w-]+( [<[]\S+)?/gm);
      return flags.map((flag) => `${name} ${flag}\n`);
    });
  await expect(lines.sort().join('')).toMatchFileSnapshot('interface/flags.txt');
});
