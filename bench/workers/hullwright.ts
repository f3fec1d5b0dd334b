// The worker that times hullwright. After the job, it takes a mode and the form of the points.
import type { Mode } from 'hullwright';
import { POINT_FORMS, type PointForm } from '../clouds.js';
import { JOBS, type JobName } from '../jobs/index.js';
import { serve } from './serve.js';

const [name, mode = 'exact', form = 'Float64Array'] = process.argv.slice(4) as [JobName, Mode?, PointForm?];
const job = JOBS[name];

await serve({
  prepare(cloud, dimension) {
    const call = job.prepare(POINT_FORMS[form](cloud), { dimension, mode });
    return () => {
      const answer = call();
      if (!Number.isFinite(job.read(answer))) throw new Error('The answer holds a number that is not finite.');
      return answer;
    };
  },
  count: job.count,
});
