// The public names of the triangulation that can be edited.
export { EditableDelaunay, type EditableOptions } from './editable-delaunay.js';
export type { EditedTriangulation } from './snapshot.js';
