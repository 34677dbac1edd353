import { describe, expect, it, vi } from 'vitest';
import { createStage, failureOf } from '../testing/stage';

describe('a wait for the app', () => {
  it.each([
    ['shares one renewal', (renew, state) => (state.token ??= renew())],
    ['renews at each call', (renew) => renew()],
    ['renews after a wait', (renew) => Promise.resolve().then(renew)],
  ])('in a headers function that asks the same client and %s times out by name', async (_name, tokenFrom) => {
    const state = {};
    const headers = vi.fn(async () => ({
      authorization: await tokenFrom(() => client.post('/token', {}, { auth: false }), state),
    }));
    const { client, wait, open } = createStage({ headers });
    const failure = failureOf(client.get('/a'));
    await wait(30_000);
    expect(String(await failure)).toMatch(/^TimeoutError: .*waiting for the "headers" function/);
    expect([await open(), client.writes()]).toEqual([[], []]);
    expect(headers.mock.calls.length).toBeLessThanOrEqual(100);
  });

  it('in a slow headers function holds up no request of many', async () => {
    let grant;
    const token = new Promise((resolve) => (grant = resolve));
    const headers = vi.fn(() => token);
    const { client, open } = createStage({ headers });
    for (let id = 0; id < 250; id++) void client.prefetch(`/${id}`);
    await open();
    client.cancel('/0');
    client.cancel('/200');
    await open();
    grant({});
    expect((await open()).length).toBe(248);
    void client.prefetch('/later');
    expect(await open()).toContain('GET /later');
  });

  it('in a renewal that outlasts the time-out is reported once, and goes on', async () => {
    let signIn;
    const { client, answer, wait, reported } = createStage({
      onUnauthorized: () => new Promise((resolve) => (signIn = resolve)),
    });
    const both = Promise.all([client.get('/a'), client.get('/b')]);
    for (const url of ['/a', '/b']) await answer(`GET ${url}`, 401);
    await wait(29_999);
    expect(reported).toEqual([]);
    await wait(60_000);
    expect(reported.map(String)).toEqual([expect.stringMatching(/^TimeoutError: .*"onUnauthorized"/)]);
    signIn(true);
    for (const url of ['/a', '/b']) await answer(`GET ${url}`, 200, url);
    expect(await both).toEqual(['/a', '/b']);
  });
});
