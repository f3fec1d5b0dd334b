// Holds a periodic diagram against every image of every site, in whole numbers. It shares no code with the library.
import { subsets } from '../../test/helpers.js';
import { split } from './numbers.js';
import { absolute, determinant, dot, minus, wholeOf } from './rationals.js';

const floorOf = (a, b) => (a - (((a % b) + b) % b)) / b;
const product = ([first, ...rest]) => (first ? first.flatMap((x) => product(rest).map((tail) => [x, ...tail])) : [[]]);

/** Where the planes a · x ≤ b meet, as numerators and a positive divisor; null if they leave a line. */
function meeting(planes, dimension) {
  for (const chosen of subsets(planes, dimension)) {
    const divisor = determinant(chosen.map(({ a }) => a));
    if (divisor === 0n) continue;
    const numerators = chosen.map((_, k) => determinant(chosen.map(({ a, b }) => a.with(k, b))));
    return { numerators: numerators.map((x) => (divisor < 0n ? -x : x)), divisor: absolute(divisor) };
  }
  return null;
}

/** The exponent of the last binary place of a double. */
function lastPlaceOf(value) {
  if (value === 0) return -1074;
  const { whole, exponent } = split(value);
  return Math.max(exponent + absolute(whole).toString(2).length - 53, -1074);
}

/** Whether a double is the nearest to a fraction times 2^exponent. A subnormal one is rounded twice, and may be next. */
function isNear(value, numerator, divisor, exponent) {
  const halves = Math.abs(value) < 2 ** -1022 ? 2n : 1n;
  if (!Number.isFinite(value)) return true;
  const own = lastPlaceOf(value);
  const integer = wholeOf(value, -own);
  const low = Math.min(own, exponent);
  const gap = ((integer * divisor) << BigInt(own - low)) - (numerator << BigInt(exponent - low));
  return 2n * absolute(gap) <= (halves * divisor) << BigInt(own - low);
}

/** The first fault of an exact diagram, or null. In the plane, corners may have moved, and are not compared. */
export function periodicFault(diagram, points, weights = points.map(() => 0)) {
  const { dimension, periodic, bounds } = diagram;
  const exponentsOf = (values) => values.filter((value) => value !== 0).map((value) => split(value).exponent);
  const lengths = exponentsOf([...points.flat(), ...bounds.min, ...bounds.max]);
  const exponent = Math.min(...lengths, ...exponentsOf(weights).map((own) => own >> 1));
  const [min, max, ...sites] = [bounds.min, bounds.max, ...points].map((p) =>
    Array.from(p, (x) => wholeOf(x, -exponent)),
  );
  const powers = weights.map((weight) => wholeOf(weight, -2 * exponent));
  const sides = minus(max, min);
  const walls = sides.flatMap((_, axis) => {
    const wall = (way, level) => ({ a: sides.map((_, k) => (k === axis ? way : 0n)), b: way * level });
    return periodic[axis] ? [] : [wall(-1n, min[axis]), wall(1n, max[axis])];
  });
  const periodsOf = (site) => sites[site].map((x, k) => (periodic[k] ? floorOf(x - min[k], sides[k]) : 0n));
  const steps = product(periodic.map((wraps) => (wraps ? [-1n, 0n, 1n] : [0n])));
  const isExactImage = (i, j) => [...periodsOf(i), ...periodsOf(j)].every((periods) => absolute(periods) < 2n ** 50n);

  for (let site = 0; site < sites.length; site++) {
    const { coordinates, faces, neighbors } = diagram.cell(site);
    const p = sites[site];
    const bisector = (other, image) => {
      const q = sites[other].map((x, k) => x + image[k] * sides[k]);
      return { a: minus(q, p).map((x) => 2n * x), b: dot(q, q) - dot(p, p) + powers[site] - powers[other] };
    };
    const others = [...new Set(faces.map(({ neighbor }) => neighbor))].filter((other) => other >= 0 && other !== site);
    if (String(others.sort((a, b) => a - b)) !== String(neighbors)) return `cell ${site} has the wrong neighbors`;
    if (!others.every((other) => isExactImage(site, other))) continue;
    for (const { neighbor, image } of faces.filter((face) => face.neighbor >= 0)) {
      const isOpposite = (face) => face.neighbor === site && face.image.every((periods, k) => periods === -image[k]);
      if (!diagram.cell(neighbor).faces.some(isOpposite)) return `a face of cell ${site} is missing from ${neighbor}`;
    }
    const all = sites.flatMap((_, other) => {
      const start = minus(periodsOf(site), periodsOf(other));
      return steps.map((step) => bisector(other, minus(start, step)));
    });
    const seen = new Set();
    // A face does not say which wall it is on, so the corners that leave no choice come first.
    const wallsAt = (corner) =>
      faces.filter(({ neighbor, vertices }) => neighbor < 0 && vertices.includes(corner)).length;
    for (const corner of [...Array(coordinates.length / dimension).keys()].sort((a, b) => wallsAt(a) - wallsAt(b))) {
      const own = faces.filter(({ vertices }) => vertices.includes(corner));
      const planes = own
        .filter(({ neighbor }) => neighbor >= 0)
        .map((face) => bisector(face.neighbor, Array.from(face.image, BigInt)));
      const holds = (tight) => (point) =>
        point &&
        tight.every(({ a, b }) => dot(a, point.numerators) === b * point.divisor) &&
        [...walls, ...all].every(({ a, b }) => dot(a, point.numerators) <= b * point.divisor);
      const isRounded = ({ numerators, divisor }) =>
        dimension === 2 ||
        numerators.every((x, k) => isNear(coordinates[corner * dimension + k], x, divisor, exponent));
      const found = subsets(walls, own.length - planes.length).some((chosen) => {
        const point = meeting([...planes, ...chosen], dimension);
        if (!holds([...planes, ...chosen])(point) || !isRounded(point)) return false;
        const isSame = (other) =>
          point.numerators.every((x, k) => x * other.divisor === other.numerators[k] * point.divisor);
        return ![...seen].some(isSame) && seen.add(point);
      });
      if (!found) return `corner ${corner} of cell ${site} is not a true corner`;
    }
  }
  return null;
}
