import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../../..', import.meta.url));

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'x-integration-'));

interface Place {
  cwd: string;
  /** Variables beside those of this process. */
  env?: Record<string, string>;
  /** Milliseconds after which the program is ended, and has failed. */
  timeout?: number;
}

/** Runs a program and gives what it printed. A failure's message holds all of its output. */
export function run(place: string | Place, program: string, ...parameters: string[]): Promise<string> {
  const { cwd, env: added, timeout }: Place = typeof place === 'string' ? { cwd: place } : place;
  // pnpm's launchers set NODE_PATH, through which another project would find this workspace's modules.
  const env = { ...process.env, NODE_PATH: undefined, ...added };
  return new Promise((resolve, reject) => {
    execFile(program, parameters, { cwd, env, timeout, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (!error) return resolve(stdout.trim());
      reject(new Error(`${error.killed ? 'It did not end by itself. ' : ''}${error.message}\n${stdout}`));
    });
  });
}
