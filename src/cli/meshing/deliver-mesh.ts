// Writes a mesh where the flags ask for it. Triangle's format is a pair of files.
import type { ShapeFile } from '../../io/shape/shape-file.js';
import { writeShapeMesh, type ShapeMeshFormat } from '../../io/shape/write/write-shape-mesh.js';
import type { ShapeMesh } from '../../meshing/types.js';
import { deliver, replaceFiles, type Destination } from '../output.js';
import { showProgress } from '../progress.js';
import { tell } from '../report.js';

const PARTNERS = new Map<ShapeMeshFormat, ShapeMeshFormat>([
  ['node', 'ele'],
  ['ele', 'node'],
]);

/** The path of each file that is written, by its format. */
export function pathsOf({ format, path }: Destination<ShapeMeshFormat>): Map<ShapeMeshFormat, string> {
  if (path === undefined) return new Map();
  const paths = new Map([[format, path]]);
  const partner = PARTNERS.get(format);
  if (!partner || !path.toLowerCase().endsWith(`.${format}`)) return paths;
  const isUpperCase = path.endsWith(format.toUpperCase());
  return paths.set(partner, path.slice(0, -format.length) + (isUpperCase ? partner.toUpperCase() : partner));
}

export function deliverMesh(mesh: ShapeMesh, input: ShapeFile, destination: Destination<ShapeMeshFormat>): void {
  showProgress(`Writing ${destination.path ?? destination.format}`);
  const paths = [...pathsOf(destination)];
  if (paths.length > 1) {
    return replaceFiles(new Map(paths.map(([format, path]) => [path, writeShapeMesh(mesh, { format, input }).bytes])));
  }
  const { format } = destination;
  deliver(writeShapeMesh(mesh, { format, input }), destination);
  if (PARTNERS.has(format)) tell('note', `This is the .${format} file alone. For both files, use -o NAME.${format}.`);
}
