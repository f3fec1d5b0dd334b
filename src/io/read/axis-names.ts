// Finds the sets of columns that a header names as axes, and ranks them.
import {
  ALTITUDES,
  DATUMS,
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
/** No list of axes is longer, and pairing all the names of a very wide header would be slow. */
const MAX_NAMES = 5000;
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

const isGroundHeight = ({ rest }: Member): boolean =>
  rest.every((word) => PLACES.has(word) || UNITS.has(word) || DATUMS.has(word) || /^\d\d$/.test(word));

/** The best name for a height that goes with a column: of the same stem, or of none. */
function altitudesFor(member: Member, altitudes: readonly Member[]): Member[] {
  const partners = partnersOf(member, altitudes);
  return (partners.length > 0 ? partners : altitudes.filter(isGroundHeight)).slice(0, 1);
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
    if (partnersOf(x, ys).length === 0) return zs;
    return isPlace(x) ? [...zs.filter(isGroundHeight), ...joinedMembersOf(own, 'z').filter(isPlace)].slice(0, 1) : [];
  };
  return { xs, ys, rankOf: rankOfLetter, thirdsOf };
}

/** The names of one word that starts or ends in a match of `axis`, as "xcoord", "posx" and "stoplat" do. */
function joinedMembersOf(header: Header, axis: string): Member[] {
  const patterns = [new RegExp(`^(.+?)(?:${axis})$`), new RegExp(`^(?:${axis})(.+)$`)];
  const members = header.flatMap((words, position) => {
    const own = words.length > 1 ? words.filter((word) => !UNITS.has(word)) : words;
    const stems = own.length === 1 ? patterns.flatMap((pattern) => pattern.exec(own[0])?.[1] ?? []) : [];
    // Max and May are no axes.
    return stems.filter((stem) => stem !== 'ma').map((stem) => ({ position, rest: [stem], stem }));
  });
  return members.slice(0, MAX_MEMBERS);
}

/** Such a name may be chance, so it counts only beside its like for the other axis. */
function joinedPairs(header: Header, x: string, y: string): Pick<Family, 'xs' | 'ys'> {
  const ys = joinedMembersOf(header, y);
  return { xs: joinedMembersOf(header, x).filter((member) => partnersOf(member, ys).length > 0), ys };
}

function joinedLetterFamily(header: Header): Family {
  const zs = joinedMembersOf(header, 'z');
  return {
    ...joinedPairs(header, 'x', 'y'),
    rankOf: (x) => (isPlace(x) ? 'pos_x' : isQuantity(x) ? 'normal_x' : 'wx'),
    thirdsOf: (x) => letterThirds(x, zs, header),
  };
}

function letterThirds(x: Member, zs: readonly Member[], header: Header): Member[] {
  const partners = partnersOf(x, zs);
  return partners.length === 0 && isPlace(x) ? membersOf(header, Z).filter(isPlace) : partners;
}

/** N and E alone are a surveyor's, but not among the letters of an alphabet, or beside S and W. */
function surveyLetterFamily(header: Header, names: readonly string[], altitudes: readonly Member[]): Family {
  const lettered = (letter: string): Member[] => membersOf(header, new Set([letter])).filter(isPlace);
  const thirdsOf = (x: Member): Member[] => altitudesFor(x, [...altitudes, ...lettered('u')]);
  const isOtherUse = ['abc', 'sw'].some((letters) => [...letters].every((letter) => lettered(letter).length > 0));
  // A small e with no height beside it is more often some other quantity.
  const xs = lettered('e').filter((x) => !isOtherUse && (names[x.position] !== 'e' || thirdsOf(x).length > 0));
  return { xs, ys: lettered('n'), rankOf: () => 'E', thirdsOf };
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
  const header = names.slice(0, MAX_NAMES).map(wordsOf);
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
    { ...joinedPairs(header, 'longitude|long?|lng', 'latitude|lat'), rankOf: () => 'stop_east', lonLat: true },
    { xs: easts, ys: norths, rankOf: rankOf('easting', 'stop_east'), thirdsOf: (x) => altitudesFor(x, altitudes) },
    surveyLetterFamily(header, names, altitudes),
  ];
  const found = [...families.flatMap((family) => axesOf(family, altitudes)), ...numberedAxes(header)];
  return found.sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
}

/** Whether a row is a header that names axes. Beside numbers, words such as "N" or "East Gate" are a point's labels. */
export function namesAxes(names: readonly string[]): boolean {
  // Most rows that are asked about are numbers, split at a wrong delimiter. Any set of axes has a letter other than e.
  if (names.every((name) => /^[\d\s.,;|+eE-]*$/.test(name))) return false;
  const [best] = namedAxes(names);
  // "x=1 y=2" and "X1 Y2" are values, with their axes spelt out.
  const isValue = (name: string): boolean => (best.rank === 'unlike' ? /\d/ : /=\s*[-.]?\d/).test(name);
  if (!best || best.positions.every((at) => isValue(names[at]))) return false;
  return !names.some(isNumberLike) || !(['stop_east', 'E', 'wx', 'unlike'] as Rank[]).includes(best.rank);
}
