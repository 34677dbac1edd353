import { readFileSync } from 'node:fs';
import * as core from '@x/core';
import { syncTabs } from '@x/core/tabs';
import ts from 'typescript';
import { afterEach, describe, expect, it, vi } from 'vitest';

/** Runs the manual's sample that starts with `// name`, and gives its exports. */
function printed(page, name, modules = {}) {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8');
  const [, code] = new RegExp(`// ${name}\n([^]*?)\`\`\``).exec(text);
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  });
  const exports = {};
  new Function('exports', 'require', outputText)(exports, (id) => ({ '@x/core': core, ...modules })[id]);
  return exports;
}

/** Stands in for the page's `fetch`. Each request waits until the test answers it. */
function stubServer() {
  const calls = [];
  vi.stubGlobal('location', { href: 'http://127.0.0.1:9/' });
  const stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
  });
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubGlobal('fetch', ({ method, url, headers }) => {
    const line = `${method} ${new URL(url).pathname} ${headers.get('authorization') ?? ''}`.trim();
    return new Promise((resolve, reject) => calls.push({ line, resolve, reject }));
  });
  const next = (line) =>
    vi.waitFor(() => {
      const found = calls.find((call) => call.line === line && !call.isTaken);
      if (!found) throw new Error(`${line} is not among ${calls.map((call) => call.line)}`);
      return Object.assign(found, { isTaken: true });
    });
  const answer = async (line, body, status = 200) =>
    (await next(line)).resolve(Response.json(body, { status }));
  return { calls, next, answer };
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("the manual's recipe for auth", () => {
  async function signedIn() {
    const server = stubServer();
    const app = printed('auth.md', 'session.ts');
    const signInAs = (userId, token, old = '', tab = app) =>
      Promise.all([
        tab.signIn(userId, 'secret'),
        server.answer(`POST /api/auth/sign-in ${old}`.trim(), { userId, token }),
      ]);
    await signInAs('ada', 'A1');
    return { ...server, app, client: app.client, signInAs };
  }

  it("never asks for the last user's URLs with the new token", async () => {
    const { client, answer, calls, signInAs } = await signedIn();
    client.watch('/users/ada', { refetchInterval: 1 }).subscribe(() => {});
    await signInAs('bob', 'B1', 'Bearer A1');
    client.setFocused(true);
    await Promise.all([client.get('/users/bob'), answer('GET /api/users/bob Bearer B1', {})]);
    expect(calls.map(({ line }) => line)).not.toContain('GET /api/users/ada Bearer B1');
    client.dispose();
  });

  it('keeps an offline write through a cut renewal and an ended session, for the same user', async () => {
    const { app, client, next, answer, signInAs } = await signedIn();
    const writing = client.post('/notes', {}, { offline: true, retryDelay: 1 });
    await answer('POST /api/notes Bearer A1', {}, 401);
    (await next('POST /api/auth/refresh Bearer A1')).reject(new TypeError('fetch failed'));
    await answer('POST /api/notes Bearer A1', {}, 401);
    await answer('POST /api/auth/refresh Bearer A1', {}, 401);
    const waiting = await next('POST /api/notes Bearer A1');
    expect(app.session.hasEnded).toBe(true);

    await signInAs('ada', 'A2', 'Bearer A1');
    waiting.reject(new TypeError('fetch failed'));
    await answer('POST /api/notes Bearer A2', 'saved');
    expect(await writing).toBe('saved');
    client.dispose();
  });

  it('clears nothing when the same user signs in after a reload', async () => {
    const { client, answer } = await signedIn();
    client.dispose();
    const reloaded = printed('auth.md', 'session.ts');
    reloaded.client.setOnline(false);
    reloaded.client.post('/notes', {}, { offline: true }).catch(() => {});
    await Promise.all([
      reloaded.signIn('ada', 'secret'),
      answer('POST /api/auth/sign-in', { userId: 'ada', token: 'A2' }),
    ]);
    expect(reloaded.client.writes()).toHaveLength(1);
    reloaded.client.dispose();
  });

  it("asks with no token of the last user's, when another tab has changed the user", async () => {
    const { answer, signInAs, client } = await signedIn();
    client.dispose();
    const plugins = [syncTabs({ name: 'recipe' })];
    const withTabs = {
      '@x/core': { ...core, createClient: (given) => core.createClient({ ...given, plugins }) },
    };
    const [first, second] = [0, 1].map(() => printed('auth.md', 'session.ts', withTabs));
    await signInAs('ada', 'A2', '', second);
    await signInAs('bob', 'B1', '', first);
    await vi.waitFor(() => expect(second.session.userId).toBe('bob'));
    const reading = second.client.get('/me');
    await answer('GET /api/me', {}, 401);
    await answer('POST /api/auth/refresh', { token: 'B2' });
    await answer('GET /api/me Bearer B2', 'bob');
    expect([await reading, first.session.token]).toEqual(['bob', 'B1']);
    for (const tab of [first, second]) tab.client.dispose();
  });

  it('renews an ended session once its user has signed in again in another tab', async () => {
    const { app, client, answer, signInAs } = await signedIn();
    const other = printed('auth.md', 'session.ts');
    const failing = client.prefetch('/me');
    await answer('GET /api/me Bearer A1', {}, 401);
    await answer('POST /api/auth/refresh Bearer A1', {}, 401);
    await failing;
    expect(app.session.hasEnded).toBe(true);

    await signInAs('ada', 'A2', '', other);
    const reading = client.get('/me');
    await answer('GET /api/me Bearer A1', {}, 401);
    await answer('POST /api/auth/refresh Bearer A1', { token: 'A3' });
    await answer('GET /api/me Bearer A3', 'ada');
    expect([await reading, app.session.hasEnded]).toEqual(['ada', false]);
    for (const tab of [app, other]) tab.client.dispose();
  });

  it('does not sign in again by a renewal that a sign-out came between', async () => {
    const { app, client, next, answer } = await signedIn();
    void client.prefetch('/me');
    await answer('GET /api/me Bearer A1', {}, 401);
    const renewal = await next('POST /api/auth/refresh Bearer A1');
    app.signOut();
    renewal.resolve(Response.json({ token: 'A2' }));
    await Promise.all([client.get('/a'), answer('GET /api/a', {})]);
    expect(app.session.token).toBeUndefined();
    client.dispose();
  });
});

it.each([false, true])(
  "the manual's recipe sets a write's reply unless a sign-out came between: %s",
  async (clears) => {
    const { next } = stubServer();
    const client = core.createClient({ baseUrl: '/api' });
    const saving = printed('writing.md', 'save-settings.ts', { './client': { client } }).saveSettings({
      theme: 'dark',
    });
    const call = await next('PUT /api/settings');
    if (clears) client.clear();
    call.resolve(Response.json('saved'));
    await saving;
    expect(client.peek('/settings')).toBe(clears ? undefined : 'saved');
    client.dispose();
  },
);
