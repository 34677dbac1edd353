import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { bundleSizes } from '../bundles';
import { drawChart } from './chart';
import { markdownTable, timingTable, wholeJobTable, type Row } from './tables';

const root = new URL('../../../../', import.meta.url);
const PEERS = [
  '@tanstack/react-query',
  'swr',
  '@reduxjs/toolkit',
  'jsona',
  'kitsu-core',
  'ky',
  'zod',
  'react',
  'happy-dom',
];

function versionOf(name: string): string {
  const manifest = readFileSync(new URL(`packages/bench/node_modules/${name}/package.json`, root), 'utf8');
  return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
}

/** Replaces what stands between the markers in docs/performance.md, and draws its chart. */
export async function writeReport(rows: Row[], chromiumVersion: string): Promise<void> {
  const machine = `${cpus().length} cores of ${cpus()[0]!.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const sizes = (await bundleSizes()).map(({ title, bytes }) => [
    title,
    `${bytes.toLocaleString('en-US')} B`,
  ]);
  const headline = rows.filter(({ isHeadline }) => isHeadline);
  const parts = {
    job: wholeJobTable(headline),
    timings: timingTable(rows.filter(({ isHeadline }) => !isHeadline)),
    sizes: markdownTable(['Import', 'Size'], sizes),
    machine: `Measured on ${machine}, with Node ${process.versions.node}, Chromium ${chromiumVersion}, ${PEERS.map(versionOf).join(', ')}.`,
  };
  const page = new URL('docs/performance.md', root);
  const text = readFileSync(page, 'utf8').replace(
    /<!-- (job|timings|sizes|machine) -->[^]*?<!-- end -->/g,
    (_old, name: keyof typeof parts) => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`,
  );
  writeFileSync(page, text);
  writeFileSync(new URL('docs/performance.svg', root), drawChart(headline));
  execSync('npx prettier --write docs/performance.md', { cwd: root });
}
