import { describe, expect, it } from 'vitest';
import { reactNativeApp } from './testing/app';

const inApp = reactNativeApp();

it('runs where an aborted signal has no reason', async () => {
  const seen = await inApp(async () => {
    const controller = new AbortController();
    controller.abort(new Error('Lost'));
    return { hasReason: 'reason' in controller.signal, isPolyfill: 'polyfill' in fetch };
  });
  expect(seen).toEqual({ hasReason: false, isPolyfill: true });
});

describe('a time-out in React Native', () => {
  it.each(['get', 'post'] as const)('of a %s is a TimeoutError, and ends the request', async (method) => {
    const seen = await inApp(
      async ({ connect, network, outcomeOf }, method) => {
        network.answer = () => 'silence';
        const outcome = await outcomeOf(() => connect({ timeout: 200, retry: 0 })[method]('/notes'));
        return { outcome, open: network.requests.filter(({ isAborted }) => !isAborted) };
      },
      { input: method },
    );
    expect(seen).toEqual({ outcome: 'TimeoutError', open: [] });
  });

  it('is a TimeoutError while the headers function is at work', async () => {
    const outcome = await inApp(({ connect, outcomeOf }) =>
      outcomeOf(() => connect({ timeout: 20, retry: 0, headers: () => new Promise(() => {}) }).get('/notes')),
    );
    expect(outcome).toBe('TimeoutError');
  });

  it('is retried', async () => {
    const seen = await inApp(async ({ connect, network, outcomeOf }) => {
      network.answer = () => (network.requests.length === 1 ? 'silence' : { json: ['milk'] });
      const client = connect({ timeout: 200, retry: 20 });
      const retried = new Set();
      client.on((event) => event.type === 'retry' && retried.add(event.error.name));
      const outcome = await outcomeOf(() => client.get('/notes'));
      return { outcome, retried: [...retried], data: client.peek('/notes') };
    });
    expect(seen).toEqual({ outcome: 'resolved', retried: ['TimeoutError'], data: ['milk'] });
  });

  it("is a watcher's error", async () => {
    const name = await inApp(async ({ connect, network, until }) => {
      network.answer = () => 'silence';
      const watcher = connect({ timeout: 20, retry: 0 }).watch('/notes');
      watcher.subscribe(() => {});
      await until(() => watcher.getSnapshot().error);
      return watcher.getSnapshot().error?.name;
    });
    expect(name).toBe('TimeoutError');
  });

  it('leaves an offline write queued and stored, until the server takes it', async () => {
    const seen = await inApp(async ({ connect, items, network, outcomeOf, persist, storage, until }) => {
      const stored = () => [...items.values()].filter((text) => text.includes('On a train')).length;
      network.answer = () => 'silence';
      const client = connect({ timeout: 200, plugins: [persist({ storage })], onError() {} });
      let outcome: string | undefined;
      const write = outcomeOf(() =>
        client.post('/notes', { text: 'On a train' }, { offline: true, retryDelay: 1 }),
      ).then((result) => (outcome = result));
      await until(() => outcome || network.requests.length > 1);
      const meanwhile = { queued: client.writes().length, stored: stored() };

      network.answer = () => ({ status: 204 });
      await write;
      await until(() => !stored());
      const keys = new Set(network.requests.map(({ headers }) => headers['idempotency-key']));
      return { meanwhile, outcome, keys: [...keys] };
    });
    expect(seen).toEqual({
      meanwhile: { queued: 1, stored: 1 },
      outcome: 'resolved',
      keys: [expect.any(String)],
    });
  });
});

describe.each(['get', 'post', 'offline post'])('an aborted %s in React Native', (kind) => {
  const abort = (when: 'before' | 'on the wire' | 'between attempts') =>
    inApp(
      async ({ connect, network, outcomeOf, until }, { kind, when }) => {
        network.answer = () => (when === 'between attempts' ? 'cut' : 'silence');
        const client = connect();
        const controller = new AbortController();
        const options = { signal: controller.signal, retry: 1, retryDelay: 60_000 };
        if (when === 'before') controller.abort();
        const outcome = outcomeOf(() =>
          kind === 'get'
            ? client.get('/notes', options)
            : client.post('/notes', {}, { ...options, offline: kind === 'offline post' }),
        );
        if (when !== 'before') await until(() => network.requests.length);
        if (when === 'between attempts') await new Promise((resolve) => setTimeout(resolve, 50));
        controller.abort();
        return { outcome: await outcome, sent: network.requests.length, queued: client.writes().length };
      },
      { input: { kind, when } },
    );

  it('rejects with an AbortError, and is not sent, if its signal had already aborted', async () => {
    expect(await abort('before')).toEqual({ outcome: 'AbortError', sent: 0, queued: 0 });
  });

  it.each(['on the wire', 'between attempts'] as const)('rejects with an AbortError %s', async (when) => {
    expect(await abort(when)).toEqual({ outcome: 'AbortError', sent: 1, queued: 0 });
  });
});

describe("the client's own aborts in React Native", () => {
  it.each(['cancel', 'clear', 'dispose'] as const)('%s() gives a get an AbortError', async (method) => {
    const seen = await inApp(
      async ({ connect, network, outcomeOf, until }, method) => {
        network.answer = () => 'silence';
        const client = connect();
        const outcome = outcomeOf(() => client.get('/notes'));
        await until(() => network.requests.length);
        client[method]();
        return { outcome: await outcome, isAborted: network.requests[0].isAborted };
      },
      { input: method },
    );
    expect(seen).toEqual({ outcome: 'AbortError', isAborted: true });
  });

  it.each(['clear', 'dispose'] as const)('%s() gives an unsent write an AbortError', async (method) => {
    const outcome = await inApp(
      ({ connect, outcomeOf }, method) => {
        const client = connect({ onError() {} });
        client.setOnline(false);
        const outcome = outcomeOf(() => client.post('/notes', {}, { offline: true }));
        client[method]();
        return outcome;
      },
      { input: method },
    );
    expect(outcome).toBe('AbortError');
  });
});
