// Writes one of the user's attributes beside each point of a picture.
import { invalidOption } from '../options.js';
import { positionsNamed } from '../read/columns.js';
import { quote } from '../read/faults.js';
import type { SiteOptions } from './extras.js';
import { fieldsOf, listed, plainText, withIds, type Field } from './fields.js';
import type { Picture } from './picture.js';

const NAMES_SHOWN = 40;
const STYLE = 'font-family="sans-serif" font-size="12" fill="#0f172a"';
const OUTLINE = 'stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke"';

/** The attribute that the label option names, if that is given. */
export function labelField({ attributes, label }: SiteOptions): Field | undefined {
  if (label === undefined) return undefined;
  const fields = withIds(fieldsOf(attributes), attributes);
  const names = fields.map(({ name }) => name);
  const found = positionsNamed(label, names);
  if (found.length === 1) return fields[found[0]];
  const advice =
    names.length > 0
      ? `Choose from ${listed(names.map(quote), NAMES_SHOWN)}.`
      : 'The points have no other column, property or id.';
  throw invalidOption(`The label option names ${quote(label)}, which is not one of the attributes. ${advice}`);
}

/** A label for each of the plane points that has a value and is shown. */
export function* labelLines(
  picture: Picture,
  coordinates: Float64Array,
  options: SiteOptions,
  isShown: (point: number) => boolean = () => true,
): Generator<string> {
  const field = labelField(options);
  if (!field) return;
  yield `<g ${STYLE} ${OUTLINE}>`;
  for (let point = 0; 2 * point < coordinates.length; point++) {
    const text = isShown(point) ? xmlText(plainText(field.valueAt(point))) : '';
    if (text !== '') yield picture.caption(coordinates, 2 * point, text);
  }
  yield '</g>';
}

/** Text on one line. XML has no escape for control characters, lone surrogates, U+FFFE and U+FFFF, so they are replaced. */
function xmlText(text: string): string {
  return text
    .replace(/[\t\r\n]+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}
