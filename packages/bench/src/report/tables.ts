import type { CaseInfo } from '../in-bundle';
import { OURS, type Result, type Sample } from '../measure';

export type Row = CaseInfo & Result;

export const rounded = (figure: number): string =>
  figure.toLocaleString(
    'en-US',
    Math.abs(figure) >= 100
      ? { maximumFractionDigits: 0 }
      : { maximumSignificantDigits: Math.abs(figure) >= 1 ? 3 : 2 },
  );

export const titleOf = ({ title, size }: Row): string => title.replace('{n}', size.toLocaleString('en-US'));

export function markdownTable(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function verdictOf({ target, sides, unit }: Row): string {
  if (!target) return '';
  const ours = sides[OURS]!.median;
  const say = (isMet: boolean, text: string): string => `${isMet ? 'met' : '**missed**'}: ${text}`;
  if ('figure' in target) return say(ours <= target.figure, `at most ${target.figure} ${unit}`);
  const theirs = sides[target.side]!.median;
  return 'times' in target
    ? say(
        theirs / ours >= target.times,
        `${rounded(theirs / ours)}× as fast as ${target.side} (${target.times}×)`,
      )
    : say(
        ours / theirs <= target.factor,
        `${rounded(ours / theirs)}× the time of ${target.side} (${target.factor}×)`,
      );
}

/** The cost for each item at ten times the size, relative to the cost at the size itself. */
function growthOf({ tenfold = {}, sides, grows }: Row): string {
  return Object.entries(tenfold)
    .map(([name, { median }]) => {
      const growth = `${rounded(median / sides[name]!.median / (grows === 'work' ? 10 : 1))}×`;
      return name === OURS ? growth : `${name} ${growth}`;
    })
    .join('<br>');
}

export function timingTable(rows: Row[]): string {
  return markdownTable(
    ['Work', OURS, 'Others', 'Target', 'At 10×'],
    rows.map((row) => {
      const show = ({ median, spread }: Sample): string =>
        `${rounded(median)} ± ${rounded(spread)} ${row.unit ?? 'ms'}`;
      const { [OURS]: ours, ...others } = row.sides;
      const theirs = Object.entries(others).map(([name, sample]) => `${name} ${show(sample)}`);
      return [titleOf(row), show(ours!), theirs.join('<br>'), verdictOf(row), growthOf(row)];
    }),
  );
}
