// Draws a plane hull over its points.
import type { Hull } from '../../hull/types.js';
import { Picture } from './picture.js';

const INK = '#1d4ed8';

export function hullSvgLines({ coordinates }: Hull, points: ArrayLike<number> = []): Iterable<string> {
  const picture = new Picture(coordinates, points);
  return picture.page([
    picture.polygon(coordinates, '#dbeafe', INK),
    picture.dots(points, '#64748b', 3, 0),
    picture.dots(coordinates, INK, 6, 2),
  ]);
}
