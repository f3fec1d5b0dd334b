// Writes a plane mesh as the `.node` and `.ele` files of Shewchuk's Triangle. The input's points keep their numbers.
import { exactText, pointTexts } from '../../write/text.js';
import { attributesOfTriangles, edgesOf, type MarkedMesh } from './marked-mesh.js';

/** A height is the one attribute of a vertex. */
export function* nodeLines(marked: MarkedMesh): Generator<string> {
  const { points, heights } = marked.mesh;
  const first = marked.input?.firstNumber ?? 1;
  const markers = pointMarkersOf(marked);
  yield `${markers.length} 2 ${heights ? 1 : 0} 1`;
  let point = 0;
  for (const position of pointTexts(points, 2, ' ')) {
    yield `${first + point} ${position}${heights ? ` ${exactText(heights[point])}` : ''} ${markers[point]}`;
    point++;
  }
}

/** By Triangle's rule: a vertex's own marker, or else that of a segment through it, or else 1 on the boundary, or else 0. */
function pointMarkersOf({ mesh, input }: MarkedMesh): Int32Array {
  const markers = new Int32Array(mesh.points.length / 2);
  markers.set(input?.pointMarkers ?? []);
  const edges = [...edgesOf(mesh, true)].sort((a, b) => a.segment - b.segment);
  for (const { ends, segment } of edges) for (const end of ends) markers[end] ||= input?.segmentMarkers?.[segment] ?? 0;
  for (const { ends, isBoundary } of edges) for (const end of ends) markers[end] ||= Number(isBoundary);
  return markers;
}

/** A triangle has an attribute if the input has regions. */
export function* eleLines(marked: MarkedMesh): Generator<string> {
  const { simplices } = marked.mesh;
  const first = marked.input?.firstNumber ?? 1;
  const attributeOf = attributesOfTriangles(marked);
  yield `${simplices.length / 3} 3 ${attributeOf ? 1 : 0}`;
  for (let triangle = 0, at = 0; at < simplices.length; triangle++, at += 3) {
    const corners = `${first + simplices[at]} ${first + simplices[at + 1]} ${first + simplices[at + 2]}`;
    yield `${first + triangle} ${corners}${attributeOf ? ` ${exactText(attributeOf[triangle])}` : ''}`;
  }
}
