// Bundles with esbuild: the scripts that must stand alone, and the package as a user's bundler sees it.
import { SourceMap } from 'node:module';
import { build } from 'esbuild';

const MINIFIED = { bundle: true, minify: true, target: 'es2022', write: false, logLevel: 'warning' };

/** A source file and all that it imports, as one minified script or style sheet, and the packages that are in it. */
export async function bundleWithPackages(entry, options = {}) {
  const settings = { ...MINIFIED, entryPoints: [entry], format: 'iife', metafile: true, ...options };
  const { outputFiles, metafile } = await build(settings);
  const packages = modulesIn(metafile).flatMap((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  return { text: outputFiles[0].text, packages };
}

/** The text alone. */
export async function bundle(entry, options) {
  return (await bundleWithPackages(entry, options)).text;
}

function modulesIn(metafile) {
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

function importing(name, entry) {
  const stdin = { contents: `export ${name === '*' ? name : `{ ${name} }`} from '${entry}';`, resolveDir: '.' };
  return { ...MINIFIED, stdin, format: 'esm', external: ['three'] };
}

/** What a user's bundler makes of one name, or of `*`, from the built package. */
export async function bundleImport(name, entry) {
  return (await build(importing(name, entry))).outputFiles[0].contents;
}

/** The source files that are left in that bundle, as the package's source maps name them. */
export async function sourcesOfImport(name, entry) {
  const options = { minify: false, minifySyntax: true, sourcemap: 'external', outfile: 'bundle.js' };
  const [map, script] = (await build({ ...importing(name, entry), ...options })).outputFiles;
  const origins = new SourceMap(JSON.parse(map.text));
  const sources = script.text.split('\n').map((text, line) => origins.findEntry(line, text.length).originalSource);
  return [...new Set(sources)].filter(Boolean);
}
