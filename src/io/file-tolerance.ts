// The tolerance that covers the rounding of a file's coordinates.
import { autoTolerance } from '../points/auto-tolerance.js';
import { Cloud } from '../points/cloud.js';
import type { StreamedFile } from './read/point-file.js';

export type FilePoints = Pick<StreamedFile, 'coordinates' | 'dimension' | 'placedTolerance'>;

/** That of `tolerance: 'auto'`. A scene's transforms hide the rounding of its meshes, and theirs then counts. */
export function toleranceOfFile({ coordinates, dimension, placedTolerance = 0 }: FilePoints): number {
  return autoTolerance(new Cloud(coordinates, dimension)) || placedTolerance;
}
