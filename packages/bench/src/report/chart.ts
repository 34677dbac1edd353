import { OURS } from '../measure';
import { rounded, titleOf, type Row } from './tables';

const [WIDTH, LABEL, BAR, LINE] = [760, 130, 520, 18];

/** A group of bars for each case, scaled to its longest bar. */
export function drawChart(rows: Row[]): string {
  const shapes: string[] = [];
  let top = 28;
  for (const row of rows) {
    shapes.push(`<text x="16" y="${top}" font-weight="600">${titleOf(row).replaceAll('`', '')}</text>`);
    const longest = Math.max(...Object.values(row.sides).map(({ median }) => median));
    for (const [name, { median }] of Object.entries(row.sides)) {
      const length = Math.max(1, Math.round((median / longest) * BAR));
      top += LINE;
      shapes.push(
        `<text x="${LABEL - 8}" y="${top}" text-anchor="end">${name}</text>`,
        `<rect x="${LABEL}" y="${top - 11}" width="${length}" height="13" rx="2" fill="${name === OURS ? '#4f46e5' : '#b6bcc8'}"/>`,
        `<text x="${LABEL + length + 6}" y="${top}">${rounded(median)} ${row.unit ?? 'ms'}</text>`,
      );
    }
    top += LINE * 1.8;
  }
  const height = Math.round(top - LINE);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2430">
<title>The median for each case, in Node. Shorter is better.</title>
<rect width="100%" height="100%" rx="8" fill="#fff"/>
${shapes.join('\n')}
</svg>
`;
}
