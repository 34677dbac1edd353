import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { startApi } from '@x/example-api';
import { expect, onTestFinished, test } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const print = (...args) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', 'src/print.ts', ...args], { cwd });

test('the script prints the first page, and exits by itself', async () => {
  const { stdout, stderr } = await print();
  const lines = stdout.trim().split('\n');
  expect(lines).toHaveLength(12);
  expect(lines[1].split(/ {2,}/)).toEqual([
    'app_0240',
    'Fleet Studio',
    'fleet-team@example.com',
    'Enterprise v2',
    '2025-09-06',
  ]);
  expect(lines.at(-1)).toBe('10 of 240 applications');
  expect(stderr).toBe('');
});

test('the script fails with the cause when the server refuses', async () => {
  const api = await startApi({ switches: { requireToken: true } });
  onTestFinished(api.close);
  await expect(print(api.baseUrl)).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('401') });
});
