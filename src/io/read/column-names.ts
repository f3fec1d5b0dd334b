// Splits a column's name into words, in any case style, and knows what those words say.

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const UNITS = setOf(`m mm cm km um nm pm in inch inches ft feet usft px pixel pixels meter meters metre metres
  angstrom deg degree degrees dd dec decimal`);

/** Words that say no more than that the columns are a place. */
export const PLACES = setOf(`p c pos position positions coord coords coordinate coordinates koord koordinate crd point
  points pt loc location vertex vertices vert node atom centroid center centre geo geom geometry gps gnss utm wgs
  wgs84 map grid world global cartesian cartn val value axis`);

/** Words for what has a part along each axis, and yet is no place. */
export const QUANTITIES = setOf(`n v normal normals norm vel velocity speed acc accel acceleration force torque moment
  gyro mag dir direction rot rotation orientation quat quaternion angle angular scale size dim extent delta diff
  offset displacement err error sigma sd std stdev dev var variance uncertainty accuracy residual count id index wind`);

export const LONGITUDES = setOf(`lon lng long longitude longitud longitudine longitudes langengrad laengengrad
  lengtegraad 经度 経度 долгота`);
export const LATITUDES = setOf('lat latitude latitud latitudine latitudes breitengrad breedtegraad 纬度 緯度 широта');
export const EASTINGS = setOf('east easting eastings rechtswert ostwert');
export const NORTHINGS = setOf('north northing northings hochwert nordwert');
export const ALTITUDES = setOf('z elev elevation ele elv el height ht h alt altitude rl level up hohe hoehe');
/** What an altitude may be measured from. */
export const DATUMS = setOf('ortho orthometric ellipsoid ellipsoidal msl asl amsl ahd navd ngvd nap ground reduced');

const AXIS_WORDS = [...LONGITUDES, ...LATITUDES, ...EASTINGS, ...NORTHINGS];
/** What may be joined to a longitude or the like with no break, as in "declat" and "lonDD". */
const JOINED = [...PLACES, ...UNITS, 'intpt'].filter((word) => word.length > 1).join('|');
const JOINED_AXIS = new RegExp(`^(${JOINED})?(${AXIS_WORDS.join('|')})(${JOINED})?$`);

/** A joined word has over two letters. That test spares "x" and "y" the compiling of the long pattern. */
const splitJoined = (word: string): string[] => (word.length > 2 && JOINED_AXIS.exec(word)?.slice(1)) || [word];

/** The patterns that find where words part. */
interface Alphabet {
  readonly lowerThenUpper: RegExp;
  readonly upperThenCapitalised: RegExp;
  readonly marks: RegExp;
  readonly breaks: RegExp;
}

/** Unicode's classes take longer to compile than a small table takes to read, so most names do without them. */
const ASCII: Alphabet = {
  lowerThenUpper: /([a-z])([A-Z])/g,
  upperThenCapitalised: /([A-Z])([A-Z][a-z])/g,
  marks: /[\u0300-\u036f]/g,
  breaks: /[^a-z\d]+|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)/,
};

/** The engine checks a literal pattern while it loads the file, and even that is slow for these. */
const unicodeAlphabet = (): Alphabet => ({
  lowerThenUpper: new RegExp('(\\p{Ll})(\\p{Lu})', 'gu'),
  upperThenCapitalised: new RegExp('(\\p{Lu})(\\p{Lu}\\p{Ll})', 'gu'),
  marks: new RegExp('\\p{M}', 'gu'),
  breaks: new RegExp('[^\\p{L}\\d]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)', 'u'),
});
let unicode: Alphabet | undefined;

function split(text: string): string[] {
  const alphabet = /^[\t -~]*$/.test(text) ? ASCII : (unicode ??= unicodeAlphabet());
  return text
    .replace(alphabet.lowerThenUpper, '$1 $2')
    .replace(alphabet.upperThenCapitalised, '$1 $2')
    .normalize('NFKD')
    .replace(alphabet.marks, '')
    .toLowerCase()
    .replaceAll('\u03bc', 'u')
    .replace(/wgs\W?(?:19)?84/, ' wgs ')
    .split(alphabet.breaks)
    .flatMap(splitJoined)
    .filter(Boolean);
}

/** In lower case. What is in brackets is a unit and is left out, unless it is an index or the name of an axis. */
export function wordsOf(name: string): string[] {
  const text = name.slice(0, 100);
  const bracketed = /\(.*\)|\[.*\]/.exec(text)?.[0] ?? '';
  const inner = split(bracketed);
  const isKept = (word: string): boolean =>
    AXIS_WORDS.includes(word) ? !/^(?:east|north)$/.test(word) : inner.length === 1 && /^(?:\d|[xyz])$/.test(word);
  return [...split(text.replace(bracketed, ' '.repeat(Math.sign(bracketed.length)))), ...inner.filter(isKept)];
}

/** Whether a header marks a column as a row's number or key. Data frames leave that one unnamed. */
export function namesRowNumber(name: string): boolean {
  const plain = wordsOf(name).join(' ');
  const isKey = /^(?:(?:.+ )?(?:[fgou]?id|objectid|rowid)|idx|index|no|nr|row|point|unnamed 0)$/.test(plain);
  return isKey || /^\s*#?\s*(?:\(.*\)|\[.*\])?$/.test(name);
}
