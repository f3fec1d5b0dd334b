// Draws a plane hull over its points.
import type { Hull } from '../../hull/types.js';
import { FILL, INK, Picture } from './picture.js';

export function hullSvgLines({ coordinates }: Hull, points: ArrayLike<number> = []): Iterable<string> {
  const picture = new Picture(coordinates, points);
  return picture.page([
    picture.polygon(coordinates, FILL, INK),
    picture.dots(points, '#64748b', 3, 0),
    picture.dots(coordinates, INK, 6, 2),
  ]);
}
