// For each message, takes that many hulls of its own small clouds, and answers with their vertices in all.
import { parentPort } from 'node:worker_threads';
import { convexHull } from 'hullwright';
import { generatePoints } from 'hullwright/testing';
import { splitClouds } from '../clouds.js';

const clouds = splitClouds(generatePoints('ball', 20_000), 3000);

parentPort?.on('message', (count: number) => {
  let vertices = 0;
  for (let i = 0; i < count; i++) vertices += convexHull(clouds[i % clouds.length], { dimension: 3 }).vertices.length;
  parentPort?.postMessage(vertices);
});
