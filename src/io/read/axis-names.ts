// Finds the sets of columns that a header names as axes, and ranks them.
import {
  ALTITUDES,
  EASTINGS,
  LATITUDES,
  LONGITUDES,
  NORTHINGS,
  PLACES,
  QUANTITIES,
  UNITS,
  wordsOf,
} from './column-names.js';
import type { Axes } from './columns.js';
import { isNumberLike } from './numbers.js';

/** The kinds of names, best first. */
export const RANKS = [
  'x',
  'x_mm',
  'pos_x',
  'easting',
  'lon',
  'tool_pos_x',
  'stop_lon',
  'stop_east',
  'E',
  'cell_x',
  'x1',
  'wx',
  'normal_x',
  'unlike',
] as const;
type Rank = (typeof RANKS)[number];

export interface NamedAxes extends Axes {
  readonly rank: Rank;
}

export const isAtLeast = ({ rank }: NamedAxes, least: Rank): boolean => RANKS.indexOf(rank) <= RANKS.indexOf(least);

/** A column's name without its word for an axis. Columns belong together if their stems are the same. */
interface Member {
  readonly position: number;
  readonly rest: readonly string[];
  /** The rest without units. */
  readonly stem: string;
}

type Header = readonly (readonly string[])[];

const [X, Y, Z] = [...'xyz'].map((letter) => new Set([letter]));
const GEOGRAPHIC = [LONGITUDES, LATITUDES, EASTINGS, NORTHINGS];
/** A wider header is no list of axes, and pairing all of its names would be slow. */
const MAX_MEMBERS = 64;

function membersOf(header: Header, axis: ReadonlySet<string>): Member[] {
  const members = header.flatMap((words, position) => {
    const at = words.findLastIndex((word) => axis.has(word));
    if (at < 0) return [];
    const rest = words.toSpliced(at, 1);
    return [{ position, rest, stem: rest.filter((word) => !UNITS.has(word)).join(' ') }];
  });
  return members.sort((a, b) => a.rest.length - b.rest.length).slice(0, MAX_MEMBERS);
}

const isPlace = ({ rest }: Member): boolean => rest.every((word) => PLACES.has(word) || UNITS.has(word));
const isQuantity = ({ rest }: Member): boolean => rest.some((word) => QUANTITIES.has(word));

/** Those with the same words; else those with the same stem. */
function partnersOf(member: Member, others: readonly Member[]): Member[] {
  const apart = others.filter(({ position }) => position !== member.position);
  const alike = apart.filter(({ rest }) => rest.join() === member.rest.join());
  return alike.length > 0 ? alike : apart.filter(({ stem }) => stem === member.stem);
}

interface Family {
  readonly xs: readonly Member[];
  readonly ys: readonly Member[];
  rankOf(member: Member): Rank;
  /** The columns that could be the third coordinate. */
  thirdsOf?(member: Member): Member[];
  readonly lonLat?: boolean;
}

function axesOf({ xs, ys, rankOf, thirdsOf, lonLat }: Family, altitudes: readonly Member[]): NamedAxes[] {
  const pairs = xs.flatMap((x) => partnersOf(x, ys).map((y) => ({ x, y, rank: rankOf(x) })));
  if (pairs.length === 0) {
    for (const x of xs) {
      for (const y of ys.filter(({ position }) => position !== x.position)) {
        // "Longitude_W" and "Latitude_N" differ in more than the axis, and still belong together.
        pairs.push({ x, y, rank: lonLat ? 'stop_east' : 'unlike' });
      }
    }
  }
  return pairs.flatMap(({ x, y, rank }): NamedAxes[] => {
    const plane = [x.position, y.position];
    const thirds = thirdsOf?.(x) ?? [];
    const altitude = altitudesFor(x, altitudes)[0]?.position;
    if (thirds.length === 0) return [{ positions: plane, rank, lonLat, altitude }];
    const isAltitude = rank === 'easting' || rank === 'stop_east' || rank === 'E';
    return thirds.map(({ position }) => ({
      positions: [...plane, position],
      rank,
      altitude: isAltitude ? position : undefined,
    }));
  });
}

/** The best name for a height that goes with a column: of the same stem, or of none. */
function altitudesFor(member: Member, altitudes: readonly Member[]): Member[] {
  const partners = partnersOf(member, altitudes);
  return (partners.length > 0 ? partners : altitudes.filter(isPlace)).slice(0, 1);
}

function rankOfLetter(member: Member): Rank {
  if (member.stem === '') return member.rest.length === 0 ? 'x' : 'x_mm';
  if (isPlace(member)) return 'pos_x';
  if (isQuantity(member)) return 'normal_x';
  return member.rest.some((word) => PLACES.has(word) && word.length > 1) ? 'tool_pos_x' : 'cell_x';
}

/** x, y and z, unless the name has a longitude or the like too: surveyors call the northing x. */
function letterFamily(header: Header): Family {
  const isGeographic = (word: string): boolean => GEOGRAPHIC.some((words) => words.has(word));
  const own = header.map((words) => (words.some(isGeographic) ? [] : words));
  const [xs, ys, zs] = [X, Y, Z].map((axis) => membersOf(own, axis));
  const thirdsOf = (x: Member): Member[] => {
    const partners = partnersOf(x, zs);
    if (partners.length > 0) return partners;
    const isPaired = partnersOf(x, ys).length > 0;
    return zs.filter((z) => !isPaired || (isPlace(x) && x.stem !== '' && isPlace(z)));
  };
  return { xs, ys, rankOf: rankOfLetter, thirdsOf };
}

/** Names such as "xcoord" and "posx", split at their letter. */
function joinedLetterFamily(header: Header): Family {
  const splitAtLetter = (word: string): string[] => {
    const [, before, letter, after] = /^(.+)([xyz])()$/.exec(word) ?? /^()([xyz])(.+)$/.exec(word) ?? [];
    // Max and May are no axes.
    return letter && before !== 'ma' ? [before || after, letter] : [];
  };
  const split = header.map((words) => {
    const [word, ...others] = words.filter((word) => !UNITS.has(word) || words.length === 1);
    return word && others.length === 0 ? splitAtLetter(word) : [];
  });
  const [xs, ys, zs] = [X, Y, Z].map((axis) => membersOf(split, axis));
  return {
    xs: xs.filter((x) => x.rest.length > 0 && partnersOf(x, ys).length > 0),
    ys,
    rankOf: (x) => (isPlace(x) ? 'pos_x' : isQuantity(x) ? 'normal_x' : 'wx'),
    thirdsOf: (x) => letterThirds(x, zs, header),
  };
}

function letterThirds(x: Member, zs: readonly Member[], header: Header): Member[] {
  const partners = partnersOf(x, zs);
  return partners.length === 0 && isPlace(x) ? membersOf(header, Z).filter(isPlace) : partners;
}

/** N and E alone are a surveyor's, but not among the letters of an alphabet or of a compass. */
function compassFamily(header: Header, altitudes: readonly Member[]): Family {
  const lettered = (letter: string): Member[] => membersOf(header, new Set([letter])).filter(isPlace);
  const isOtherUse = ['abc', 'sw'].some((letters) => [...letters].every((letter) => lettered(letter).length > 0));
  const xs = isOtherUse ? [] : lettered('e');
  return { xs, ys: lettered('n'), rankOf: () => 'E', thirdsOf: (x) => altitudesFor(x, altitudes) };
}

/** "Points:0", "Points:1", …, and x1, x2, …: as many dimensions as there are columns. */
function numberedAxes(header: Header): NamedAxes[] {
  const groups = new Map<string, [index: number, position: number][]>();
  header.forEach((words, position) => {
    const stem = words.slice(0, -1);
    const isAxis =
      stem.join() === 'x' || (stem.length > 0 && stem.every((word) => word.length > 1 && PLACES.has(word)));
    if (!isAxis || !/^\d+$/.test(words[stem.length])) return;
    const group = groups.get(stem.join()) ?? [];
    group.push([Number(words[stem.length]), position]);
    groups.set(stem.join(), group);
  });
  const hasNumberedY = header.some((words) => /^y,\d+$/.test(words.join()));
  return [...groups].flatMap(([stem, group]): NamedAxes[] => {
    if (group.length < 2) return [];
    if (stem !== 'x') group.sort((a, b) => a[0] - b[0]);
    const rank = stem !== 'x' ? 'pos_x' : hasNumberedY ? 'cell_x' : 'x1';
    return [{ positions: group.map(([, position]) => position), rank }];
  });
}

/** Every set of columns that could be the axes, best first. Longitude and easting are always x. */
export function namedAxes(names: readonly string[]): NamedAxes[] {
  const header = names.map(wordsOf);
  const order = [...ALTITUDES];
  const quality = ({ position }: Member): number => order.findIndex((word) => header[position].includes(word));
  const altitudes = membersOf(header, ALTITUDES).sort((a, b) => quality(a) - quality(b));
  const rankOf = (bare: Rank, stemmed: Rank) => (x: Member) =>
    isPlace(x) ? bare : isQuantity(x) ? 'normal_x' : stemmed;
  const [lons, lats, easts, norths] = GEOGRAPHIC.map((axis) => membersOf(header, axis));
  const families: Family[] = [
    letterFamily(header),
    joinedLetterFamily(header),
    { xs: lons, ys: lats, rankOf: rankOf('lon', 'stop_lon'), lonLat: true },
    { xs: easts, ys: norths, rankOf: rankOf('easting', 'stop_east'), thirdsOf: (x) => altitudesFor(x, altitudes) },
    compassFamily(header, altitudes),
  ];
  const found = [...families.flatMap((family) => axesOf(family, altitudes)), ...numberedAxes(header)];
  return found.sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
}

/** Whether a row is a header that names axes. Beside numbers, words such as "N" or "East Gate" are a point's labels. */
export function namesAxes(names: readonly string[]): boolean {
  const [best] = namedAxes(names);
  if (!best) return false;
  return !names.some(isNumberLike) || !(['stop_east', 'E', 'wx', 'unlike'] as Rank[]).includes(best.rank);
}
