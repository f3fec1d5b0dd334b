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

/** What a user's bundler makes of one name, or of `*`, from the built package, and the modules that are left in it. */
export async function bundleImport(name, entry) {
  const stdin = { contents: `export ${name === '*' ? name : `{ ${name} }`} from '${entry}';`, resolveDir: '.' };
  const { outputFiles, metafile } = await build({
    ...MINIFIED,
    stdin,
    format: 'esm',
    metafile: true,
    external: ['three'],
  });
  return { contents: outputFiles[0].contents, modules: modulesIn(metafile) };
}
