// The script that a worker runs in Node.
import { parentPort } from 'node:worker_threads';
import { serve, type Port } from './serve.js';

serve(parentPort as unknown as Port);
