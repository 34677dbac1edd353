import type { CaseInfo } from '../in-bundle';
import { OURS, type Result, type Sample } from '../measure';

export type Row = CaseInfo & Result & { inChromium?: Result };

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

/** The cost for each item at ten times the size, relative to the cost at the size itself. */
function growthOf({ tenfold = {}, sides, grows }: Row): string {
  return Object.entries(tenfold)
    .map(([name, { median }]) => {
      const growth = `${rounded(median / sides[name]!.median / (grows === 'work' ? 10 : 1))}×`;
      return name === OURS ? growth : `${name} ${growth}`;
    })
    .join('<br>');
}

const figureOf = ({ median, spread }: Sample, { unit = 'ms' }: Row): string =>
  spread ? `${rounded(median)} ± ${rounded(spread)} ${unit}` : `${rounded(median)} ${unit}`;

const PEER = 'TanStack Query';

/** Both figures, and the peer's divided by ours. */
function besidePeer(row: Row, { sides: { [OURS]: ours, [PEER]: theirs } }: Result): string[] {
  const ratio = (theirs!.median / ours!.median).toLocaleString('en-US', { maximumSignificantDigits: 2 });
  return [`**${ratio}×**`, `${figureOf(ours!, row)}<br>${figureOf(theirs!, row)}`];
}

export function wholeJobTable(rows: Row[]): string {
  return markdownTable(
    ['Work', 'In Node', `${OURS}<br>${PEER}`, 'In Chromium', `${OURS}<br>${PEER}`, 'At 10×'],
    rows.map((row) => [
      titleOf(row),
      ...besidePeer(row, row),
      ...(row.inChromium ? besidePeer(row, row.inChromium) : ['', '']),
      growthOf(row),
    ]),
  );
}

function timingCells(row: Row): string[] {
  const { [OURS]: ours, ...others } = row.sides;
  const theirs = Object.entries(others).map(([name, sample]) => `${name} ${figureOf(sample, row)}`);
  return [titleOf(row), figureOf(ours!, row), theirs.join('<br>'), growthOf(row)];
}

export function timingTable(rows: Row[]): string {
  const withChromium = rows.flatMap((row) =>
    row.inChromium ? [row, { ...row, ...row.inChromium, title: `${row.title}, in Chromium` }] : row,
  );
  return markdownTable(['Work', OURS, 'Others', 'At 10×'], withChromium.map(timingCells));
}
