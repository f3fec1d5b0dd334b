// Reads the points and faces of all the parts of a glTF or GLB file.
import { axisNames } from '../../formats.js';
import type { ByteStream } from '../byte-stream.js';
import { quote } from '../faults.js';
import type { PointList } from '../point-list.js';
import { openContainer } from './container.js';
import { partsOf, type PlacedMesh } from './parts.js';

export function readGltf(stream: ByteStream, points: PointList): 'gltf' | 'glb' {
  const container = openContainer(stream);
  points.setColumns(axisNames(3));
  const point = new Float64Array(3);
  for (const part of partsOf(container, points.request, points.notes)) addPart(part, point, points);
  return container.format;
}

function addPart({ name, primitives }: PlacedMesh, point: Float64Array, points: PointList): void {
  const { faces } = points;
  const partStart = points.seen;
  const place = (): string => `Vertex ${points.seen - partStart + 1} of ${quote(name)}`;
  for (const primitive of primitives) {
    const first = points.seen;
    for (let at = 0; at < primitive.count; at++) {
      primitive.readVertex(at, point);
      points.addNumbers(point, place);
    }
    if (points.request.placedTolerance) {
      points.placedTolerance = Math.max(points.placedTolerance, primitive.tolerance());
    }
    if (!faces) continue;
    for (const triangle of primitive.triangles()) faces.push(triangle.map((corner) => first + corner));
  }
  points.topology.addPart(name, partStart, points.seen);
}
