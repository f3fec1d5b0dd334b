// Draws the speed ratios as a bar chart.
import { standingOf, type Race } from './race.js';
import { rowId } from './rows.js';
import { rounded } from './table.js';

const WIDTH = 760;
const LEFT = 230;
const RIGHT = WIDTH - 50;
const TOP = 56;
const LINE = 20;
const WON = '#2a6fbb';
const LOST = '#c4552d';

/** An SVG of each row with a goal: a bar from 1× to the ratio on a logarithmic axis, and a tick at the goal. */
export function chart(races: readonly Race[]): string {
  const bars = races.flatMap((race) => {
    const standing = standingOf(race);
    return standing && race.row.goal ? [{ label: rowId(race.row), goal: race.row.goal, ...standing }] : [];
  });
  const powers = bars.flatMap(({ ratio, goal }) => [Math.log2(ratio), Math.log2(goal)]);
  const first = Math.floor(Math.min(-1, ...powers));
  const last = Math.ceil(Math.max(1, ...powers));
  const xOf = (ratio: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * (Math.log2(ratio) - first)) / (last - first));
  const bottom = TOP + LINE * bars.length;

  const axis = Array.from({ length: last - first + 1 }, (_, i) => 2 ** (first + i)).flatMap((ratio) => [
    `<path d="M${xOf(ratio)} ${TOP}V${bottom}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>`,
    `<text x="${xOf(ratio)}" y="${bottom + 16}" text-anchor="middle">${ratio}×</text>`,
  ]);
  const marks = bars.flatMap(({ label, goal, ratio, atLeast }, i) => {
    const y = TOP + LINE * i;
    return [
      `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${label}</text>`,
      `<path d="M${xOf(1)} ${y + 10}H${xOf(ratio)}" stroke="${ratio >= goal ? WON : LOST}" stroke-width="12"/>`,
      `<path d="M${xOf(goal)} ${y + 1}v18" stroke="#000" stroke-width="2"/>`,
      `<text x="${xOf(Math.max(ratio, goal)) + 6}" y="${y + 14}">${atLeast ? '≥ ' : ''}${rounded(ratio)}×</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="24" font-size="15" font-weight="bold">Speed against the faster of native Qhull and CGAL</text>',
    '<text x="16" y="42" fill="#555">Their time over ours: longer is better. A black tick marks the goal.</text>',
    ...axis,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
