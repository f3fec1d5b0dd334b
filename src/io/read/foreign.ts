// Recognises the formats that are not read, so that each is refused by name and none is taken for a table.
import { extensionOf } from '../formats.js';
import { CITYJSON, FOREIGN, TOPOJSON, type Foreign } from './foreign-formats.js';
import { outerKeys } from './json-keys.js';

/** A text shows its format within this many characters, and a short sample bounds the cost of the patterns. */
const TEXT_SAMPLE = 1 << 14;

const sentences = ({ what, advice }: Foreign): string => `${what}. ${advice}.`;

function named(fileName: string): Foreign | undefined {
  const extension = extensionOf(fileName);
  return [...FOREIGN, TOPOJSON].find(({ extensions }) => extensions?.split(' ').includes(extension));
}

/** What a file of this name is, and how to convert it, if that is a format that is not read. */
export function foreignByName(fileName: string): string | undefined {
  const foreign = named(fileName);
  return foreign && sentences(foreign);
}

/** The same by the first bytes. Many formats are zip archives, and for those the name may tell more. */
export function foreignByMagic(start: string, fileName: string): string | undefined {
  const foreign = FOREIGN.find(({ magic }) => magic?.test(start));
  const closer = foreign?.extensions === 'zip' ? named(fileName) : undefined;
  return foreign && sentences(closer ?? foreign);
}

/** The same by the first lines of a text that has no signature of a format that is read. */
export function foreignByText(head: string): string | undefined {
  const sample = head.slice(0, TEXT_SAMPLE);
  const foreign = FOREIGN.find(({ text }) => text?.test(sample));
  return foreign && sentences(foreign);
}

/** The same for JSON. A CityJSON file without a transform is a plain list of vertices. */
export function foreignJson(head: string, isWhole: boolean): string | undefined {
  const type = /"type"\s*:\s*"(Topology|CityJSON)"/.exec(head)?.[1];
  const keys = type ? outerKeys(head) : [];
  if (type === 'Topology' && (keys.includes('arcs') || keys.includes('objects'))) return sentences(TOPOJSON);
  const mayBeScaled = keys.includes('transform') || !isWhole;
  return type === 'CityJSON' && keys.includes('type') && mayBeScaled ? sentences(CITYJSON) : undefined;
}
