// Builds and serves this app as a user of the packages would: from their packed tarballs, outside the checkout.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { listen, startApi } from '../api/src/index.ts';

const wantedPort = Number(process.env.PORT || 4310);
if (!Number.isInteger(wantedPort) || wantedPort < 0 || wantedPort > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  process.exit(1);
}

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { packageManager } = JSON.parse(readFileSync(here('../../package.json'), 'utf8'));
const api = await startApi();
const env = { ...process.env, API_URL: api.baseUrl, NEXT_TELEMETRY_DISABLED: '1' };

const folder = mkdtempSync(join(tmpdir(), 'x-example-next-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
// Ctrl-C reaches the running command too, and its end is what ends this process.
let isStopping = false;
process.on('SIGINT', () => (isStopping = true));

/** @param {string} command */
async function run(command) {
  const [status] = await once(
    spawn(command, { cwd: folder, env, shell: true, stdio: ['ignore', 2, 2] }),
    'close',
  );
  if (isStopping) process.exit(130);
  if (status === 0) return;
  console.error(`The next example failed at: ${command}`);
  process.exit(status ?? 1);
}

for (const name of ['app', 'next.config.mjs', 'package.json'])
  cpSync(here(name), join(folder, name), { recursive: true });
const sources = { core: '../../packages/core', react: '../../packages/react', 'example-styles': '../styles' };
for (const [name, source] of Object.entries(sources)) {
  // The setup has built them already.
  await run(`npm pack --silent --ignore-scripts "${here(source)}"`);
  const packed = String(readdirSync(folder).find((file) => file.startsWith(`x-${name}-`)));
  renameSync(join(folder, packed), join(folder, `${name}.tgz`));
}
await run(`npx --yes ${packageManager} install --prefer-offline --ignore-scripts --no-frozen-lockfile`);
await run('node node_modules/next/dist/bin/next build');

// Next.js gives up on a busy port, so a free one is found first.
const { origin, close } = await listen(createServer(), wantedPort);
await close();
const serving = run(
  `node node_modules/next/dist/bin/next start --hostname 127.0.0.1 --port ${new URL(origin).port}`,
);
while (!(await fetch(`${origin}/api/control/switches`).catch(() => undefined))) await sleep(200);
console.log(`\n  The next example is at ${origin}\n  Press Ctrl-C to stop.\n`);
await serving;
await api.close();
