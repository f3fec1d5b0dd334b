// Writes a mesh in version 2.2 of Gmsh's format, which the most solvers read.
import type { ShapeMesh } from '../../../meshing/types.js';
import type { Context } from '../../write/format-table.js';
import { listed } from '../../write/fields.js';
import { pointTexts } from '../../write/text.js';
import { markersOfJoined } from '../markers.js';
import { attributesOfTriangles, edgesOf, usedPointsOf, type MarkedMesh } from './marked-mesh.js';

const [LINE, TRIANGLE] = [1, 2];

/** The edges on the boundary and on marked segments, and then the triangles. Each is in one physical group. */
export function* gmshLines(marked: MarkedMesh, { notes }: Context): Generator<string> {
  const { mesh, input } = marked;
  const { positions, indexOf, triangles } = usedPointsOf(mesh);
  const markers = input?.segmentMarkers ?? markersOfJoined(segmentEndsOf(mesh), mesh.representative.length);
  const lines = Array.from(edgesOf(mesh, true), (edge) => ({ ...edge, marker: markers[edge.segment] ?? 0 }))
    .filter(({ marker, isBoundary }) => marker !== 0 || isBoundary)
    .sort((a, b) => a.marker - b.marker);
  const regions = attributesOfTriangles(marked) ?? mesh.regionOf.map((region) => region + 1);
  const lineTags = tagsOf(
    lines.map(({ marker }) => marker),
    'marker',
    notes,
  );
  const regionTags = tagsOf(regions, 'region', notes);

  yield* ['$MeshFormat', '2.2 0 8', '$EndMeshFormat', '$PhysicalNames', String(lineTags.size + regionTags.size)];
  for (const [marker, tag] of lineTags) yield `1 ${tag} "marker_${marker}"`;
  for (const [region, tag] of regionTags) yield `2 ${tag} "region_${region}"`;
  yield* ['$EndPhysicalNames', '$Nodes', String(positions.length / 3)];
  let node = 0;
  for (const position of pointTexts(positions, 3, ' ')) yield `${++node} ${position}`;
  yield* ['$EndNodes', '$Elements', String(lines.length + regions.length)];
  let element = 0;
  for (const { ends, marker } of lines) {
    const tag = lineTags.get(marker);
    yield `${++element} ${LINE} 2 ${tag} ${tag} ${indexOf[ends[0]] + 1} ${indexOf[ends[1]] + 1}`;
  }
  for (let triangle = 0, at = 0; at < triangles.length; triangle++, at += 3) {
    const tags = `${regionTags.get(regions[triangle])} ${mesh.regionOf[triangle] + 1}`;
    yield `${++element} ${TRIANGLE} 2 ${tags} ${triangles[at] + 1} ${triangles[at + 1] + 1} ${triangles[at + 2] + 1}`;
  }
  yield '$EndElements';
}

function segmentEndsOf(mesh: ShapeMesh): Uint32Array {
  const ends = new Uint32Array(2 * mesh.segmentCount);
  for (let segment = 0; segment < mesh.segmentCount; segment++) {
    const chain = mesh.chain(segment);
    ends.set([chain[0], chain[chain.length - 1]], 2 * segment);
  }
  return ends;
}

/** A physical tag is a whole number from 1. A value that is one is its own tag, and the others get the lowest free ones. */
function tagsOf(values: Iterable<number>, noun: string, notes: string[]): Map<number, number> {
  const distinct = new Set(values);
  const tags = new Map<number, number>();
  const changes: string[] = [];
  let free = 0;
  for (const value of [...distinct].sort((a, b) => a - b)) {
    if (value > 0 && value === (value | 0)) {
      tags.set(value, value);
      continue;
    }
    do free++;
    while (distinct.has(free));
    tags.set(value, free);
    changes.push(`${noun} ${value} has the tag ${free}`);
  }
  if (changes.length > 0 && tags.size > 1) notes.push(`Gmsh's tags are whole numbers from 1, so ${listed(changes)}.`);
  return tags;
}
