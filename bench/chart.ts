// Draws the benchmark's ratios as a chart.
import { ratioText } from './report.js';
import type { Group, Result, Row } from './row.js';

export interface Measured {
  readonly group: Group;
  readonly row: Row;
  readonly result: Result;
}

const WIDTH = 860;
const MARGIN = 16;
const PEER_X = 240;
/** The ends of the axis. */
const LEFT = 380;
const RIGHT = WIDTH - 50;
const TOP = 80;
const LINE = 17;
const FIRST = 'fill="#fff" stroke="#c4552d" stroke-width="2"';
const WARM = 'fill="#2a6fbb"';
/** A white outline keeps a figure readable where it crosses a line of the axis. */
const OUTLINED = 'stroke="#fff" stroke-width="3" paint-order="stroke"';

const dot = (x: number, y: number, style: string): string => `<circle cx="${x}" cy="${y}" r="4" ${style}/>`;

/** A label whose middle is at the height y. Markdown's backticks are dropped. */
const label = (x: number, y: number, words: string, style = ''): string =>
  `<text x="${x}" y="${y + 4}"${style && ` ${style}`}>${words.replaceAll('`', '')}</text>`;

/** An SVG with a dot for each first call and each warm one, on a logarithmic axis with a line at 1×. */
export function chart(measured: readonly Measured[]): string {
  const lines = measured.flatMap(({ group, row, result: { peer, first, warm, fault } }) => {
    if (!peer || first === undefined || fault) return [];
    const calls = [{ milliseconds: first, style: FIRST }];
    if (warm !== undefined) calls.push({ milliseconds: warm, style: WARM });
    const dots = calls.map((call) => ({ ...call, ratio: peer.milliseconds / call.milliseconds }));
    return [{ group, row, peer, dots }];
  });
  const powers = lines.flatMap(({ dots }) => dots.map(({ ratio }) => Math.log2(ratio)));
  const lowest = Math.floor(Math.min(-1, ...powers));
  const highest = Math.ceil(Math.max(1, ...powers));
  const xOf = (ratio: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * (Math.log2(ratio) - lowest)) / (highest - lowest));

  const marks: string[] = [];
  let y = TOP;
  lines.forEach(({ group, row, peer, dots }, i) => {
    if (group !== lines[i - 1]?.group) {
      marks.push(label(MARGIN, y + LINE, group.title, 'font-weight="bold"'));
      y += LINE;
    }
    y += LINE;
    const ordered = dots.toSorted((a, b) => a.ratio - b.ratio);
    const xs = ordered.map(({ ratio }) => xOf(ratio));
    const texts = ordered.map(({ milliseconds }) => ratioText(peer, milliseconds).replace('>', '&gt;'));
    const last = xs.length - 1;
    marks.push(
      label(2 * MARGIN, y, row.name),
      label(PEER_X, y, peer.title, 'fill="#555"'),
      `<path d="M${xs[0]} ${y}H${xs[last]}" stroke="#999" stroke-width="2"/>`,
      ...dots.map(({ ratio, style }) => dot(xOf(ratio), y, style)),
      label(xs[last] + 9, y, texts[last], OUTLINED),
    );
    if (last > 0) marks.push(label(xs[0] - 9, y, texts[0], `text-anchor="end" ${OUTLINED}`));
  });

  const bottom = y + LINE;
  const axis = Array.from({ length: highest - lowest + 1 }, (_, i) => lowest + i).flatMap((power) => {
    const x = xOf(2 ** power);
    const words = power < 0 ? `1/${2 ** -power}` : `${2 ** power}×`;
    return [
      `<path d="M${x} ${TOP}V${bottom}" stroke="${power === 0 ? '#333' : '#e4e4e4'}"/>`,
      ...[TOP - 10, bottom + 10].map((height) => label(x, height, words, 'text-anchor="middle"')),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(MARGIN, 20, 'Whole jobs against the fastest peer', 'font-size="15" font-weight="bold"'),
    label(MARGIN, 42, "The peer's time over ours. To the right of 1×, hullwright is faster.", 'fill="#555"'),
    dot(RIGHT - 160, 42, FIRST),
    label(RIGHT - 150, 42, 'First call'),
    dot(RIGHT - 60, 42, WARM),
    label(RIGHT - 50, 42, 'Warm'),
    ...axis,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
