// The worker that times earcut. It takes one polygon at a time, so it is called for each outer ring with its holes.
import earcut from 'earcut';
import { pathsOf, signedArea } from '../shapes.js';
import { serve } from './serve.js';

await serve<number[][]>({
  prepare(cloud) {
    const polygons: { coordinates: number[]; holes: number[] }[] = [];
    for (const ring of pathsOf(cloud)) {
      const isOuter = signedArea(ring) > 0;
      if (isOuter) polygons.push({ coordinates: [], holes: [] });
      const { coordinates, holes } = polygons[polygons.length - 1];
      if (!isOuter) holes.push(coordinates.length / 2);
      for (const value of ring) coordinates.push(value);
    }
    return () => polygons.map(({ coordinates, holes }) => earcut(coordinates, holes));
  },
  count: (answers) => answers.reduce((count, triangles) => count + triangles.length / 3, 0),
});
