import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// The layers of docs/architecture.md: a folder imports only from those before it.
const layers = [
  'core',
  'points',
  'sites',
  'planes',
  'mesh',
  'polytope',
  'quickhull',
  'hull',
  'delaunay',
  'halfspace',
  'meshing',
  'solids',
  'voronoi',
  'interpolation',
  'outlines',
  'editable',
  'spherical',
  'toolbox',
  'algorithms',
  'verify',
  'restore',
  'decimal',
  'io',
  'three',
  'parallel',
  'testing',
  'viewer',
  'cli',
];
const nodeLayers = ['parallel', 'cli'];

const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const nodeModules = { regex: '^node:', message: 'This code also runs in browsers.' };

function layerRule(layer, position) {
  const later = [...layers.slice(position + 1).map((name) => `${name}/`), 'index\\.js'];
  const upward = { regex: `^(\\.\\./)+(${later.join('|')})`, message: `${layer}/ imports only from earlier layers.` };
  return forbid([`src/${layer}/**`], nodeLayers.includes(layer) ? [upward] : [upward, nodeModules]);
}

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  typescript.configs.strict,
  // Scripts and tests run in Node, and pass functions into a browser page.
  { files: ['**/*.js'], rules: { 'no-undef': 'off' } },
  {
    files: ['scripts/**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' } },
  {
    files: ['predicates/**', 'src/**', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(['predicates/**'], [{ regex: '^\\.\\./', message: 'predicates/ stands alone.' }, nodeModules]),
  layers.map(layerRule),
  // In the build for Node, a chunk keeps the value that an import had on first use.
  {
    files: ['predicates/**', 'src/**'],
    rules: { 'no-restricted-syntax': ['error', "ExportNamedDeclaration > VariableDeclaration[kind='let']"] },
  },
  forbid(['property-tests/**'], [{ regex: '^hullwright', message: 'The bundles have other copies of the internals.' }]),
);
