// Walks a glTF's default scene, and gives each placed mesh as a part in world coordinates.
import { cached } from '../../../core/cache.js';
import { placedTolerance } from '../../../points/auto-tolerance.js';
import type { Request } from '../request.js';
import { accessorOpener, type Accessor, type OpenAccessor } from './accessors.js';
import { Budget } from './budget.js';
import { bufferLoader } from './buffers.js';
import type { Container } from './container.js';
import type { Entry } from './entry.js';
import { hierarchyOf } from './hierarchy.js';
import { composed, IDENTITY, isMirror, product, type Matrix } from './matrix.js';
import { applyMatrix, applySkin, jointMatrices, morphsOf, readMorphed, skinningOf } from './pose.js';
import type { Morph, Skinning } from './pose.js';
import { Primitive } from './primitives.js';

/** A mesh at one place in the scene. */
export interface PlacedMesh {
  /** The name of its node, or else of its mesh, or else the node's path in the JSON. */
  readonly name: string;
  readonly primitives: readonly PlacedPrimitive[];
}

/** One primitive of a part. Its vertices are those that it uses. */
export interface PlacedPrimitive {
  readonly count: number;
  readVertex(at: number, point: Float64Array): void;
  /** Wound counter-clockwise from the front, under a mirror too. Each is a new array. */
  triangles(): Iterable<number[]>;
  /** The distance that covers the rounding of its vertices, as they are placed. */
  tolerance(): number;
}

interface Posed {
  readonly primitive: Primitive;
  readonly morphs: readonly Morph[];
  readonly skinning: Skinning | undefined;
}

interface Instances {
  readonly count: number;
  worldAt(instance: number): Matrix;
}

/** The whole scene is held against the limits before the first part is given. */
export function* partsOf(container: Container, { readFile, faces }: Request, notes: string[]): Generator<PlacedMesh> {
  const { root } = container;
  const budget = new Budget();
  const open = accessorOpener(bufferLoader(container, readFile), budget);
  const { shown, worldOf } = hierarchyOf(root, notes);
  const matricesOf = cached((skin: Entry) => jointMatrices(skin, worldOf, open));
  const primitivesOf = cached((mesh: Entry) => openPrimitives(mesh, open, budget, notes));

  const placed = shown
    .filter((node) => node.has('mesh'))
    .map((node) => {
      const mesh = node.target('mesh', 'meshes');
      const instances = instancesOf(node, worldOf(node), open);
      const matrices = node.has('skin') ? matricesOf(node.target('skin', 'skins')) : undefined;
      if (matrices && node.extension('EXT_mesh_gpu_instancing')) throw node.fault('has both a skin and instances');
      const posed = primitivesOf(mesh).map((primitive): Posed => {
        const morphs = morphsOf(primitive, node.has('weights') ? node : mesh, open);
        return { primitive, morphs, skinning: matrices && skinningOf(primitive, matrices, open) };
      });
      for (const each of posed) spendOn(each, instances.count, Boolean(faces), budget);
      return { name: node.text('name') || mesh.text('name') || node.path, instances, posed };
    })
    .filter(({ posed }) => posed.length > 0);

  const allPosed = placed.flatMap(({ posed }) => posed);
  if (allPosed.length === 0) notes.push('The scene places no mesh that has vertices.');
  if (allPosed.some(({ morphs }) => morphs.length > 0)) notes.push('Applied the default weights of the morph targets.');
  if (allPosed.some(({ skinning }) => skinning)) {
    notes.push('Applied the skins, with their joints as the file places them.');
  }
  if (root.list('animations').length > 0) notes.push('The animations are not applied.');

  for (const { name, instances, posed } of placed) {
    for (let instance = 0; instance < instances.count; instance++) {
      const world = instances.worldAt(instance);
      yield { name, primitives: posed.map((each) => placedPrimitive(each, world)) };
    }
  }
}

function openPrimitives(mesh: Entry, open: OpenAccessor, budget: Budget, notes: string[]): Primitive[] {
  const drawn = mesh.list('primitives').filter((entry) => entry.child('attributes').has('POSITION'));
  const primitives = drawn.map((entry) => new Primitive(entry, open, budget));
  const note = 'A list of triangles has vertices left over. They are read as points.';
  if (primitives.some(({ hasSpareCorners }) => hasSpareCorners) && !notes.includes(note)) notes.push(note);
  return primitives.filter(({ count }) => count > 0);
}

function spendOn({ primitive, morphs, skinning }: Posed, instances: number, hasFaces: boolean, budget: Budget): void {
  budget.spend('primitives', Math.max(1, instances));
  const vertices = instances * primitive.count;
  budget.spend('vertices', vertices);
  const valuesPerVertex = morphs.length + 4 * (skinning?.influences.length ?? 0);
  budget.spendOnValues(vertices * valuesPerVertex + primitive.entry.list('targets').length);
  if (hasFaces) budget.spend('faces', instances * primitive.triangleCount);
}

function instancesOf(node: Entry, world: Matrix, open: OpenAccessor): Instances {
  const attributes = node.extension('EXT_mesh_gpu_instancing')?.child('attributes');
  if (!attributes) return { count: 1, worldAt: () => world };
  const counts = new Set(attributes.keys.map((key) => attributes.target(key, 'accessors').whole('count')));
  if (counts.size !== 1) throw attributes.fault('must all have the same count');
  const [count] = counts;

  const optional = (key: string, type: 'VEC3' | 'VEC4'): Accessor | undefined =>
    attributes.has(key) ? open(attributes, key, type) : undefined;
  const translations = optional('TRANSLATION', 'VEC3');
  const rotations = optional('ROTATION', 'VEC4');
  const scales = optional('SCALE', 'VEC3');
  const worldAt = (instance: number): Matrix => {
    const translation = translations && [0, 1, 2].map((at) => translations.get(instance, at));
    const rotation = rotations && [0, 1, 2, 3].map((at) => rotations.get(instance, at));
    const scale = scales && [0, 1, 2].map((at) => scales.get(instance, at));
    return product(world, composed(translation, rotation, scale));
  };
  return { count, worldAt };
}

/** A skin alone places its mesh: the transform of the mesh's node plays no part. */
function placedPrimitive({ primitive, morphs, skinning }: Posed, world: Matrix): PlacedPrimitive {
  const placement = skinning ? (skinning.matrices[0] ?? IDENTITY) : world;
  const isMirrored = isMirror(placement);
  return {
    count: primitive.count,
    readVertex(at, point) {
      const vertex = primitive.vertexAt(at);
      readMorphed(primitive.positions, morphs, vertex, point);
      if (skinning) applySkin(skinning, vertex, point);
      else applyMatrix(world, point);
    },
    triangles: () => primitive.triangles(isMirrored),
    tolerance() {
      const stored = new Float64Array(3 * primitive.count);
      for (let at = 0; at < stored.length; at++) {
        stored[at] = primitive.positions.get(primitive.vertexAt(Math.floor(at / 3)), at % 3);
      }
      return placedTolerance(stored, placement);
    },
  };
}
