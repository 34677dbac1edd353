import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApi, type RunningApi } from '@x/example-api';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { readJson, root, run } from '../src/testing/workspace';

const integration = join(root, 'packages/integration');

/** `name@version` for each, as this workspace has them, so that a new release elsewhere fails nothing here. */
export const pinned = (...names: string[]) =>
  names.map((name) => `${name}@${readJson(integration, 'node_modules', name, 'package.json').version}`);

/** Makes `folder` a project with the files of `consumer/`, and nothing installed. */
export function createProject(folder: string) {
  cpSync(join(integration, 'consumer'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
}

/** Makes `folder` a project that has the packed packages, and `more`, installed by npm. */
export async function installTarballs(folder: string, ...more: string[]) {
  createProject(folder);
  await run(root, 'npm', 'pack', './packages/core', './packages/react', '--pack-destination', folder);
  const tarballs = readdirSync(folder).filter((file) => file.endsWith('.tgz'));
  await run(folder, 'npm', 'install', '--no-audit', ...tarballs.map((file) => `./${file}`), ...more);
}

/** A fresh example API for each test. */
export function apiForEachTest() {
  const api = {} as RunningApi;
  beforeEach(async () => void Object.assign(api, await startApi()));
  afterEach(() => api.close());
  return api;
}

/** The tests that hold however the packages were installed. */
export function itWorksIn(project: string, api: RunningApi) {
  const fromServer = async (url: string) => (await (await fetch(api.baseUrl + url)).json()).data;

  it("shows the server's data through useData and a zod model", async () => {
    const page = await run(project, 'node', 'main-job.mjs', api.baseUrl);
    expect(api.requests).toHaveLength(1);

    const rows = (await fromServer('/applications?page[limit]=3')).map(
      ({ attributes: row }) =>
        `${row.name}, ${row.plan_name} v${row.plan_version}, ${row.created_at.slice(0, 4)}`,
    );
    expect(rows).toHaveLength(3);
    expect(page.split('\n')).toEqual(rows);
  });

  it('loads every entry point with require(), and reads through them', async () => {
    const { attributes } = await fromServer('/users/1');
    expect(await run(project, 'node', 'require.cjs', api.baseUrl)).toBe(attributes.name);
  });
}
