// Checks that a glTF's nodes form trees, places each in the world, and lists those of the default scene.
import type { Entry } from './entry.js';
import { composed, IDENTITY, product, type Matrix } from './matrix.js';

export interface Hierarchy {
  /** The nodes of the scene, each before its children. */
  readonly shown: readonly Entry[];
  /** For any node of the file, since a skin's joints may lie outside the scene. */
  worldOf(node: Entry): Matrix;
}

export function hierarchyOf(root: Entry, notes: string[]): Hierarchy {
  const nodes = root.list('nodes');
  const parents = new Map<Entry, Entry>();
  for (const node of nodes) {
    for (const child of node.targets('children', 'nodes')) {
      if (parents.has(child)) throw child.fault('is a child twice, so the nodes form a cycle or share a branch');
      parents.set(child, node);
    }
  }
  const tops = nodes.filter((node) => !parents.has(node));
  const worlds = new Map<Entry, Matrix>();
  const worldOf = (node?: Entry): Matrix => (node && worlds.get(node)) ?? IDENTITY;
  for (const node of descendants(tops)) worlds.set(node, product(worldOf(parents.get(node)), localMatrix(node)));
  // With one parent each, only a cycle keeps a node from being reached.
  const unreached = nodes.find((node) => !worlds.has(node));
  if (unreached) throw unreached.fault('is in a cycle of nodes, or below one');
  return { shown: descendants(sceneNodes(root, notes) ?? tops), worldOf };
}

function sceneNodes(root: Entry, notes: string[]): Entry[] | undefined {
  const scenes = root.list('scenes');
  if (scenes.length === 0 && !root.has('scene')) {
    notes.push('The glTF has no scene, so all its nodes are read.');
    return undefined;
  }
  const scene = root.has('scene') ? root.target('scene', 'scenes') : scenes[0];
  if (scenes.length > 1) notes.push(`Read only ${scene.path}, the default of the ${scenes.length} scenes.`);
  return scene.targets('nodes', 'nodes');
}

/** Each node comes once, even if it is listed beside an ancestor. No recursion, since a chain of nodes may be long. */
function descendants(tops: readonly Entry[]): Entry[] {
  const found = new Set<Entry>();
  const stack = [...tops].reverse();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (found.has(node)) continue;
    found.add(node);
    for (const child of node.targets('children', 'nodes').reverse()) stack.push(child);
  }
  return [...found];
}

function localMatrix(node: Entry): Matrix {
  const matrix = node.numbers('matrix', 16);
  if (!matrix) {
    const rotation = node.numbers('rotation', 4);
    if (rotation?.every((part) => part === 0)) throw node.fault('must be a unit quaternion', 'rotation');
    return composed(node.numbers('translation', 3), rotation, node.numbers('scale', 3));
  }
  // Exporters that invert matrices leave some round-off in the last row.
  if ([3, 7, 11, 15].some((at) => Math.abs(matrix[at] - IDENTITY[at]) > 1e-5)) {
    throw node.fault('must be affine, and listed column by column', 'matrix');
  }
  return matrix;
}
