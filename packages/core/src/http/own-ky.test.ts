import ky from 'ky';
import { describe, expect, it, vi } from 'vitest';
import { createClient } from '../index';
import { connect, json, PATIENCE, rejectionOf } from './testing/loopback';

describe("a hook of the user's ky", PATIENCE, () => {
  it.each(['beforeRequest', 'afterResponse'])('that throws in %s is no failed connection', async (name) => {
    const mistake = new TypeError('no tenant');
    const hook = vi.fn(() => Promise.reject(mistake));
    const { client } = await connect((response) => json(response, 1), {
      ky: ky.create({ hooks: { [name]: [hook] } }),
    });
    expect(await rejectionOf(client.get('/a'))).toBe(mistake);
    expect(hook).toHaveBeenCalledTimes(1);
  });

  it("does not hide a failed connection, with the instance's own fetch", async () => {
    const fetch = vi.fn(() => Promise.reject(new Error('unreachable')));
    const client = createClient({
      baseUrl: 'http://api.test',
      ky: ky.create({ fetch }),
      retryDelay: 0,
      onError() {},
    });
    expect([(await rejectionOf(client.get('/a'))).name, fetch.mock.calls.length]).toEqual([
      'NetworkError',
      3,
    ]);
  });

  it('that throws ends an offline write only once the server has taken or refused it', async () => {
    const beforeRequest = vi.fn().mockRejectedValueOnce(new Error('no token yet'));
    const afterResponse = (_request, _options, { status }) => Promise.reject(new Error(`${status}`));
    const hooks = { beforeRequest: [beforeRequest], afterResponse: [afterResponse] };
    const { client, requests } = await connect(
      (response, _, count) => json(response, {}, count > 1 ? 422 : 401),
      {
        ky: ky.create({ hooks }),
      },
    );
    const { message } = await rejectionOf(client.post('/a', {}, { offline: true }));
    expect([message, beforeRequest.mock.calls.length, requests.length]).toEqual(['422', 3, 2]);
  });

  it('that calls ky.retry() leaves the 401 to the client, with its body', async () => {
    const instance = ky.create({
      hooks: { afterResponse: [(_request, _options, { ok }) => (ok ? undefined : ky.retry())] },
    });
    const onUnauthorized = vi.fn(() => true);
    const { client } = await connect(
      (response, _, count) => json(response, { count }, count === 2 ? 200 : 401),
      { ky: instance, onUnauthorized },
    );
    expect([await client.get('/a'), onUnauthorized.mock.calls.length]).toEqual([{ count: 2 }, 1]);
    expect(await rejectionOf(client.get('/b', { auth: false }))).toMatchObject({
      status: 401,
      body: { count: 3 },
    });
  });
});
