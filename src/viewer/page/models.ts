// three.js objects for the arrays of a study.
import * as THREE from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Drawing } from '../drawing.js';
import type { Part } from '../input/subject.js';
import type { Study } from '../study.js';

/** The layers of the camera that the page's switches turn on and off. */
export const LAYERS = { points: 1, facets: 2, edges: 3, part: 4 } as const;

const SHADES = [0x5b9bd5, 0xf2a65a, 0x6fc2a0, 0xe57f84, 0x9d8fd6, 0xecd06a, 0x62c3d6, 0xa9c46c].map(
  (hex) => new THREE.Color(hex),
);
const INK = 0x1d2733;
const PART = 0xd3d8df;
const BOX = 0xc2571a;

const geometryOf = (positions: Float32Array): THREE.BufferGeometry =>
  new THREE.BufferGeometry().setAttribute('position', new THREE.BufferAttribute(positions, 3));

function colorsOf(shades: Uint8Array, corners: number): Float32Array {
  const colors = new Float32Array(3 * corners * shades.length);
  for (let at = 0; at < colors.length; at += 3) SHADES[shades[Math.floor(at / 3 / corners)]].toArray(colors, at);
  return colors;
}

/** From 1 for a few marks down to a tenth for a crowd, which would otherwise hide all else. */
const weightOf = (count: number): number => Math.max(0.1, Math.min(1, Math.sqrt(2000 / count)));

function dots(positions: Float32Array, color: number, size: number): THREE.Points {
  const weight = weightOf(positions.length / 3);
  const material = new THREE.PointsMaterial({
    color,
    size: Math.max(1.5, size * weight),
    sizeAttenuation: false,
    depthWrite: false,
    transparent: true,
    opacity: Math.sqrt(weight),
  });
  // Round, and a little nearer the eye, so that a dot is not cut by the facets that it lies on.
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = shader.vertexShader.replace(/}\s*$/, 'gl_Position.z -= 0.002; }');
    shader.fragmentShader = shader.fragmentShader.replace(
      /}\s*$/,
      'gl_FragColor.a *= 1.0 - smoothstep(0.35, 0.6, length(gl_PointCoord - 0.5)); }',
    );
  };
  return new THREE.Points(geometryOf(positions), material);
}

/** Pushes faces away from the eye, so that what lies in their planes is drawn over them. */
const behind = (steps: number): THREE.MaterialParameters => ({
  polygonOffset: true,
  polygonOffsetFactor: steps,
  polygonOffsetUnits: 40 * steps,
});

function partMesh({ positions, indices }: Part): THREE.Mesh {
  const geometry = geometryOf(positions).setIndex(new THREE.BufferAttribute(indices, 1));
  const material = new THREE.MeshLambertMaterial({
    color: PART,
    flatShading: true,
    side: THREE.DoubleSide,
    ...behind(2),
  });
  return new THREE.Mesh(geometry, material);
}

function faces({ look, triangles, shades }: Drawing, hasPart: boolean): THREE.Mesh {
  const colors = colorsOf(shades ?? new Uint8Array(triangles.length / 9), 3);
  const geometry = geometryOf(triangles).setAttribute('color', new THREE.BufferAttribute(colors, 3));
  const common = { vertexColors: true, transparent: look !== 'opaque', ...behind(1) };
  // Light on a hull's faces would hide the shading of the part behind them.
  if (look === 'flat' || (look === 'clear' && hasPart)) {
    const flat = { opacity: shades ? 0.5 : 0.2, side: THREE.DoubleSide, depthWrite: false };
    return new THREE.Mesh(
      geometry,
      new THREE.MeshBasicMaterial({ ...common, ...(look === 'flat' ? flat : { opacity: 0.36 }) }),
    );
  }
  const solid = look === 'opaque' ? { side: THREE.DoubleSide } : { opacity: 0.7 };
  return new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ ...common, ...solid, flatShading: true }));
}

function thinLines(ends: Float32Array): THREE.LineSegments {
  const opacity = 0.7 * weightOf(ends.length / 6);
  return new THREE.LineSegments(
    geometryOf(ends),
    new THREE.LineBasicMaterial({ color: INK, transparent: true, opacity }),
  );
}

function thickLines(ends: Float32Array, color: number, shades?: Uint8Array): LineSegments2 {
  const geometry = new LineSegmentsGeometry().setPositions(ends);
  if (shades) geometry.setColors(colorsOf(shades, 2));
  const pen = shades ? { vertexColors: true, linewidth: 4 } : { color, linewidth: ends.length > 30_000 ? 1 : 1.8 };
  return new LineSegments2(geometry, new LineMaterial({ ...pen, transparent: true, depthWrite: false }));
}

/** The objects of one pane, in the order in which they are drawn: the input shows through the faces. */
export function modelOf(drawing: Drawing, { points, part }: Study): THREE.Group {
  const { look, edges, strokes, strokeShades, vertices, box } = drawing;
  const model = new THREE.Group();
  const add = (object: THREE.Object3D, layer: number): void => {
    object.layers.set(layer);
    object.renderOrder = model.children.length;
    object.frustumCulled = false;
    model.add(object);
  };
  if (part && look !== 'opaque') add(partMesh(part), LAYERS.part);
  if (look === 'clear') add(dots(points, INK, 4), LAYERS.points);
  add(faces(drawing, part !== undefined), LAYERS.facets);
  if (look !== 'clear') add(dots(points, INK, points.length > 300 ? 3.5 : 5), LAYERS.points);
  if (edges) add(thinLines(edges), LAYERS.edges);
  if (strokes?.length) add(thickLines(strokes, INK, strokeShades), LAYERS.edges);
  if (vertices) add(dots(vertices, INK, look === 'flat' ? 7 : 3.5), LAYERS.edges);
  if (box) add(thickLines(box, BOX), 0);
  return model;
}

export function disposeOf(model: THREE.Group): void {
  for (const { geometry, material } of model.children as THREE.Mesh<THREE.BufferGeometry, THREE.Material>[]) {
    geometry.dispose();
    material.dispose();
  }
}
