// Usage: npm run bench [-- --smoke | case names]. A whole run rewrites the figures in docs/.
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import browserTests from '../../../playwright.config';
import type { Bench, CaseInfo } from './in-bundle';
import type { Result } from './measure';
import { writeReport } from './report/page';
import { timingTable, type Row } from './report/tables';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const isSmoke = process.argv.includes('--smoke');
const chosen = process.argv.slice(2).filter((word) => word !== '--smoke');
const [bundle, host] = [here('../dist/bundle.js'), here('../dist/in-node.js')];

// As an app would ship them: in Node, each `process.env` lookup would slow the peers.
await build({
  entryPoints: [here('in-bundle.ts')],
  outfile: bundle,
  bundle: true,
  target: 'es2022',
  logLevel: 'error',
  tsconfig: here('../tsconfig.json'),
  define: { 'process.env.NODE_ENV': '"production"' },
});
await build({ entryPoints: [here('in-node.ts')], outfile: host, format: 'esm' });

// Chromium's clock is twenty times finer in an isolated page.
const ISOLATED_PAGE = {
  'content-type': 'text/html',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const server = createServer((request, response) => {
  if (request.url === '/') return void response.writeHead(200, ISOLATED_PAGE).end('<!doctype html>');
  const id = Number(request.url!.split('/')[2]);
  response.setHeader('content-type', 'application/json').end(JSON.stringify({ id, name: `Item ${id}` }));
});
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const env = { ...process.env, BENCH_ORIGIN: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };

async function inNode<Answer>(...words: string[]): Promise<Answer> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=4096', host, bundle, ...words],
    { env },
  );
  return JSON.parse(stdout) as Answer;
}

async function inChromium(name: string): Promise<{ result: Result; version: string }> {
  const { executablePath, args = [] } = browserTests.use!.launchOptions!;
  const browser = await chromium.launch({ executablePath, args: [...args, '--js-flags=--expose-gc'] });
  try {
    const page = await browser.newPage();
    await page.goto(env.BENCH_ORIGIN);
    await page.addScriptTag({ path: bundle });
    const result = await page.evaluate(
      ([caseName, smoke]) => (globalThis as unknown as { bench: Bench }).bench.run(caseName, smoke),
      [name, isSmoke] as const,
    );
    return { result, version: browser.version() };
  } finally {
    await browser.close();
  }
}

try {
  const cases = await inNode<Record<string, CaseInfo>>();
  const unknown = chosen.find((name) => !cases[name]);
  if (unknown)
    throw new Error(`There is no case "${unknown}". The cases are: ${Object.keys(cases).join(', ')}`);
  const rows: Row[] = [];
  let chromiumVersion = '';

  for (const name of chosen.length ? chosen : Object.keys(cases)) {
    const info = cases[name]!;
    console.error(name);
    const row: Row = {
      ...info,
      ...(await inNode<Result>(name, isSmoke ? 'smoke' : 'full', info.needsDom ? 'dom' : '')),
    };
    rows.push(row);
    if (!info.alsoInChromium) continue;
    const { result, version } = await inChromium(name);
    row.inChromium = result;
    chromiumVersion = version;
  }

  console.log(isSmoke ? `bench: ${rows.length} cases ran, and their results are right` : timingTable(rows));
  if (!isSmoke && !chosen.length) await writeReport(rows, chromiumVersion);
} finally {
  server.close();
  server.closeAllConnections();
}
