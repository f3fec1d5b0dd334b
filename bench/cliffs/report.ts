// Lists the worst cases of the cliff benchmark.
import { rounded, table, whole } from '../table.js';
import type { Case } from './measure.js';

/** What a case is held against. */
interface Reference {
  readonly milliseconds: number;
  readonly label: string;
}

interface Comparison {
  readonly title: string;
  referenceOf(one: Case): Reference | undefined;
}

const sizeOf = ({ rowCount, answerSize = 0 }: Case): number => rowCount + answerSize;

/** The smaller case's time, grown in proportion to the rows and the answer. */
function grownInProportion(one: Case): Reference | undefined {
  const { smaller } = one;
  if (!smaller || sizeOf(one) <= sizeOf(smaller)) return undefined;
  const milliseconds = (smaller.milliseconds * sizeOf(one)) / sizeOf(smaller);
  return { milliseconds, label: `${rounded(smaller.milliseconds)} for ${whole(smaller.rowCount)} rows` };
}

const plain = ({ milliseconds }: { milliseconds: number }): Reference => ({
  milliseconds,
  label: rounded(milliseconds),
});

const COMPARISONS: readonly Comparison[] = [
  {
    title: 'Against the faster native peer',
    referenceOf: ({ peer }) => peer && { ...peer, label: `${peer.peer} ${rounded(peer.milliseconds)}` },
  },
  { title: 'Against random input of the same size', referenceOf: ({ random }) => random && plain(random) },
  { title: 'Merged against exact', referenceOf: ({ exact }) => (exact && !exact.failure ? plain(exact) : undefined) },
  { title: 'Growth from the smaller size, over that of the rows and the answer', referenceOf: grownInProportion },
];

const HEADER = ['Call, mode, family', 'd', 'Rows', 'Answer', 'ms'];

function cellsOf({ call, mode, input, rowCount, answerSize, failure, milliseconds }: Case): string[] {
  const sizes = [input.dimension, rowCount].map(whole);
  const time = `${failure ? '> ' : ''}${rounded(milliseconds)}`;
  return [`${call} ${mode} ${input.family}`, ...sizes, failure ?? whole(answerSize ?? 0), time];
}

/** One case with all its ratios, for a log. */
export function lineOf(one: Case): string {
  const [name, dimension, rows, answer, time] = cellsOf(one);
  const ratios = ['peer', 'random', 'exact', 'growth'].flatMap((word, i) => {
    const reference = COMPARISONS[i].referenceOf(one);
    return reference ? [`, ${word} ${rounded(one.milliseconds / reference.milliseconds)}×`] : [];
  });
  return `${name} ${dimension}-d, ${rows} rows: ${time} ms (${answer})${ratios.join('')}`;
}

/** The cases with no answer, and the `top` worst of each comparison. */
export function report(cases: readonly Case[], top: number): string {
  const failed = cases.filter(({ failure }) => failure);
  const sections = failed.length > 0 ? [`No answer\n\n${table(HEADER, failed.map(cellsOf))}`] : [];
  for (const { title, referenceOf } of COMPARISONS) {
    const rated = cases.flatMap((one) => {
      const reference = referenceOf(one);
      return reference ? [{ one, label: reference.label, ratio: one.milliseconds / reference.milliseconds }] : [];
    });
    const worst = rated.sort((a, b) => b.ratio - a.ratio).slice(0, top);
    const rows = worst.map(({ one, label, ratio }) => [...cellsOf(one), label, `${rounded(ratio)}×`]);
    if (rows.length > 0) sections.push(`${title}\n\n${table([...HEADER, 'Against, ms', 'Ratio'], rows)}`);
  }
  return sections.join('\n\n');
}
