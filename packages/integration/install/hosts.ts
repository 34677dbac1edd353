import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';
import { run } from '../src/testing/workspace';

/** The manual's table of hosts names these versions. */
export const HOST_PACKAGES = ['workerd@1.20261211.1', 'bun@1.5.0', 'deno@2.9.6'];

/** Runs the job of that name from `consumer/`, and gives its result. */
export type RunJob = (job: string, url?: string) => Promise<unknown>;

// Only so that a job that hangs fails its test.
const PATIENCE = 20_000;

/**
 * The program in its maker's package for this platform. That needs no install script, and no launcher stands
 * between the test and a process that it has to end.
 */
function programIn(project: string, scope: string, path: string) {
  const folder = join(project, 'node_modules', scope);
  const program = readdirSync(folder)
    .sort()
    .flatMap((name) => [path, `${path}.exe`].map((file) => join(folder, name, file)))
    .find(existsSync);
  if (!program) throw new Error(`${scope} has no ${path} for this platform`);
  return program;
}

function commandLine(project: string, program: string, ...flags: string[]): RunJob {
  const env = {
    DO_NOT_TRACK: '1',
    NO_COLOR: '1',
    BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
    DENO_NO_UPDATE_CHECK: '1',
    DENO_DIR: join(project, '.deno'),
    NO_PROXY: '127.0.0.1,localhost',
  };
  const place = { cwd: project, env, timeout: PATIENCE };
  return async (job, url = '') => JSON.parse(await run(place, program, ...flags, 'run-job.mjs', job, url));
}

export const bun = (project: string) =>
  commandLine(project, programIn(project, '@oven', 'bin/bun'), 'run', '--no-install');

export const deno = (project: string) =>
  commandLine(
    project,
    programIn(project, '@deno', 'deno'),
    'run',
    '--no-prompt',
    '--allow-env=NODE_ENV',
    '--allow-net=127.0.0.1,localhost',
  );

/** Serves `worker.mjs` until the test ends. Each job is one request to it. */
export async function workerd(project: string, compatibilityDate: string): Promise<RunJob> {
  await build({
    entryPoints: [join(project, 'worker.mjs')],
    outfile: join(project, 'worker.bundle.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker'],
    logLevel: 'error',
  });
  writeFileSync(
    join(project, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.bundle.js")],
          compatibilityDate = "${compatibilityDate}",
        )),
        (name = "internet", network = (allow = ["local"])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );

  const program = programIn(project, '@cloudflare', 'bin/workerd');
  const child = spawn(program, ['serve', 'worker.capnp', '--control-fd=3'], {
    cwd: project,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    // On SIGTERM it would wait for a request that hangs.
    child.kill('SIGKILL');
    await closed;
  });
  let log = '';
  child.stderr!.on('data', (chunk) => (log += chunk));

  const [announcement] = await Promise.race([
    once(child.stdio[3] as Readable, 'data'),
    closed.then(() => Promise.reject(new Error(`workerd did not start:\n${log}`))),
  ]);
  const { port } = JSON.parse(String(announcement).split('\n')[0]);

  return async (job, url = '') => {
    const response = await fetch(`http://127.0.0.1:${port}/${job}?${new URLSearchParams({ url })}`, {
      signal: AbortSignal.timeout(PATIENCE),
    }).catch((cause) => Promise.reject(new Error(`${job} got no answer:\n${log}`, { cause })));
    if (!response.ok) throw new Error(`${job} failed: ${await response.text()}\n${log}`);
    return response.json();
  };
}
