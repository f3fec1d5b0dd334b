// The worker that times hullwright.
import { perform, SHAPES, type Job, type Shape } from '../task.js';
import { serve } from './serve.js';

const [job, shape] = process.argv.slice(5) as [Job, Shape];
if (job === 'scalar') Reflect.deleteProperty(globalThis, 'WebAssembly');

await serve({
  convert: SHAPES[shape],
  run: (points, dimension) => perform(job, points, dimension),
  countVertices: (result) => result.vertices.length,
});
