// Parses and prints the box of --bounds.
import { InvalidArgumentError } from 'commander';
import { readBounds, type Bounds } from '../voronoi/bounds.js';
import { numberIn } from './arguments.js';

/** "x0,y0,x1,y1": the low corner and then the high one, in any dimension. */
export function parseBox(text: string): Bounds {
  const values = text.split(',').map(numberIn);
  const half = values.length / 2;
  if (!Number.isInteger(half) || !values.every(Number.isFinite)) {
    throw new InvalidArgumentError('Give the low corner and then the high one, such as 0,0,4,3 or 0,0,0,4,3,2.');
  }
  return readBounds({ min: values.slice(0, half), max: values.slice(half) }) as Bounds;
}

export const boxText = ({ min, max }: Bounds): string => [...min, ...max].join();
