// The names of the formats that are read, of files' extensions and of axes.

export const READ_FORMATS = [
  'stl',
  'ply',
  'obj',
  'off',
  'xyz',
  'csv',
  'tsv',
  'json',
  'geojson',
  'qhull',
  'ine',
  'ext',
  'wkt',
  'gltf',
  'glb',
  'las',
  'pcd',
  'npy',
  'vtk',
] as const;
export type ReadFormat = (typeof READ_FORMATS)[number];

/** These cannot hold halfspaces. */
export const POINTS_ONLY: readonly ReadFormat[] = [
  'stl',
  'ply',
  'obj',
  'off',
  'geojson',
  'wkt',
  'gltf',
  'glb',
  'las',
  'pcd',
  'vtk',
];

/** In lower case and without its dot; empty where there is none. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

/** The name of what a gzip file holds. */
export const unpackedName = (fileName: string): string => fileName.replace(/\.(?:gz|gzip)$/i, '');

/** The names of the columns of a format that has no header. */
export function axisNames(dimension: number): string[] {
  return Array.from({ length: dimension }, (_, axis) => (dimension <= 3 ? 'xyz'[axis] : `x${axis + 1}`));
}
