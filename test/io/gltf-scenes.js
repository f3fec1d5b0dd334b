// glTF scenes that between them use every feature that places a vertex.
import { allPacked, model } from './format-samples.js';

const TURN = [0.5, -0.5, 0.5, 0.5];
const TILT = [0.6, 0, 0, 0.8];
const meshOf = (...primitives) => [{ primitives }];
const BOUNDS = { min: [-999, -999, -999], max: [999, 999, 999] };
const triangle = (add, more) => ({ attributes: { POSITION: 0 }, indices: add('UInt8', [3, 0, 2]), ...more });
const shifted = (x) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
const repeated = (element) => [element, element, element, element];

function quantised(type, values, normalized) {
  const elements = [0, 1, 2].map((turn) => [0, 1, 2].map((axis) => values[(turn + axis) % 3]));
  return model((add) => ({
    extensionsUsed: ['KHR_mesh_quantization'],
    extensionsRequired: ['KHR_mesh_quantization'],
    nodes: [{ mesh: 0, scale: [2, 3, 4] }],
    meshes: meshOf({
      attributes: { POSITION: add(type, elements, { padding: /8/.test(type) ? 1 : 2, normalized, ...BOUNDS }) },
    }),
  }));
}

export const SCENES = {
  'nested, mirrored and shared meshes': model((add) => ({
    scene: 1,
    scenes: [{ nodes: [4] }, { nodes: [0, 3] }],
    nodes: [
      { translation: [1, 2, 3], rotation: TILT, scale: [2, -1, 0.5], children: [1, 2] },
      { mesh: 0, matrix: [0, 1, 0, 0, 2, 0, 0, 0, 0, 0, 3, 0, 7, 8, 9, 1] },
      { mesh: 0, rotation: TURN },
      { mesh: 0 },
      { mesh: 0, translation: [500, 0, 0] },
    ],
    meshes: meshOf(triangle(add)),
  })),
  'strips and fans': model((add) => ({
    meshes: meshOf(
      { attributes: { POSITION: 0 }, mode: 5 },
      { attributes: { POSITION: 0 }, mode: 6, indices: add('UInt32LE', [3, 1, 0, 2]) },
    ),
  })),
  instances: model((add) => ({
    extensionsUsed: ['EXT_mesh_gpu_instancing'],
    meshes: meshOf(triangle(add)),
    nodes: [
      {
        mesh: 0,
        rotation: TILT,
        extensions: {
          EXT_mesh_gpu_instancing: {
            attributes: {
              TRANSLATION: add('FloatLE', [
                [1, 2, 3],
                [-4, 5, 6],
              ]),
              ROTATION: add('FloatLE', [TURN, [0, 0, 0, 1]]),
              SCALE: add('FloatLE', [
                [1, 2, 3],
                [1, -1, 1],
              ]),
            },
          },
        },
      },
    ],
  })),
  'normalised bytes': quantised('Int8', [-128, 127, 5], true),
  'normalised unsigned shorts': quantised('UInt16LE', [65535, 0, 77], true),
  'plain shorts': quantised('Int16LE', [-300, 12, 77], false),
  'sparse accessors': model((add, view) => {
    const sparse = {
      count: 1,
      indices: { bufferView: view(allPacked('UInt16LE', [1])), componentType: 5123 },
      values: { bufferView: view(allPacked('FloatLE', [7, 8, 9])) },
    };
    const base = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ];
    const overBase = add('FloatLE', base, { sparse, ...BOUNDS });
    const overZeros = add('FloatLE', base, { sparse, bufferView: undefined, ...BOUNDS });
    return { meshes: meshOf({ attributes: { POSITION: overBase } }, { attributes: { POSITION: overZeros } }) };
  }),
  'morph weights': model((add) => {
    const targets = [
      [1, 2, 3],
      [0, -8, 0],
    ].map((offset) => ({ POSITION: add('FloatLE', repeated(offset), BOUNDS) }));
    return {
      scenes: [{ nodes: [0, 1] }],
      nodes: [{ mesh: 0 }, { mesh: 0, weights: [0, 1] }],
      meshes: [{ primitives: [triangle(add, { targets })], weights: [0.5, 0.25] }],
    };
  }),
  'a skin': model((add) => {
    const JOINTS_0 = add('UInt8', repeated([1, 0, 0, 0]));
    const WEIGHTS_0 = add('FloatLE', repeated([0.25, 0.75, 0, 0]));
    return {
      scenes: [{ nodes: [0, 1] }],
      nodes: [
        { mesh: 0, skin: 0, translation: [100, 0, 0] },
        { rotation: TILT, children: [2] },
        { translation: [0, 5, 0], rotation: TURN },
      ],
      skins: [{ joints: [1, 2], inverseBindMatrices: add('FloatLE', [shifted(1), shifted(-3)]) }],
      meshes: meshOf(triangle(add, { attributes: { POSITION: 0, JOINTS_0, WEIGHTS_0 } })),
    };
  }),
};
