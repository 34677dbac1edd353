import { mock } from 'node:test';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from '../index';
import { collection, jsonApi, push } from '../jsonapi';
import {
  keysOfKind,
  memoryStorage,
  opened,
  pass as passSettled,
  useFakeClock,
} from '../persist/testing/world';
import { failure, pass, setUp } from '../read/testing/by-hand';
import { createStage } from '../testing/stage';
import { Scheduler } from './scheduler';
import { schedule } from './tasks';

const HOUR = 3_600_000;
const jump = (distance) => vi.setSystemTime(Date.now() + distance);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe.each([
  ['all faked', undefined],
  ['faked without performance', ['setTimeout', 'clearTimeout', 'Date']],
])('with timers %s', (_name, toFake) => {
  const fake = () => vi.useFakeTimers(toFake && { toFake });

  it('a deadline that is set while another runs comes due on the millisecond', async () => {
    fake();
    const { follow, requests } = setUp();
    follow('/slow', { refetchInterval: 1000 });
    await requests[0].answer(1);
    await pass(400);
    follow('/quick', { refetchInterval: 500 });
    await requests[1].answer(1);
    const counts = [];
    for (const step of [499, 1, 99, 1]) counts.push((await pass(step), requests.length));
    expect(counts).toEqual([2, 3, 3, 4]);
  });

  describe.each([-HOUR, HOUR])('and the clock set by %i ms', (distance) => {
    it('polls and retries keep their pace', async () => {
      fake();
      const { follow, requests } = setUp({ retry: 1, retryDelay: 3000 });
      follow('/poll', { refetchInterval: 2000 });
      follow('/retry');
      await requests[0].answer(1);
      await requests[1].fail(failure(503));
      jump(distance);
      follow('/later', { refetchInterval: 1000 });
      await requests[2].answer(1);
      const asked = [];
      for (const step of [900, 200, 700, 400, 600, 400]) {
        await pass(step);
        asked.push(
          requests
            .slice(3)
            .map(({ url }) => url)
            .join(' '),
        );
      }
      expect(asked).toEqual(['', '/later', '/later', '/later /poll', '/later /poll', '/later /poll /retry']);
    });

    it('a request under way has its whole time-out, and no more', async () => {
      fake();
      const fetch = () => new Promise(() => {});
      const client = createClient({ baseUrl: 'http://api.test', fetch, retry: 0, onError() {} });
      const failed = [];
      const ask = (url, timeout) => client.get(url, { timeout }).catch(() => failed.push(url));
      void ask('/before', 30_000);
      jump(distance);
      void ask('/after', 10_000);
      await pass(9000);
      expect(failed).toEqual([]);
      await pass(20_000);
      expect(failed).toEqual(['/after']);
      await pass(1000);
      expect(failed).toEqual(['/after', '/before']);
    });

    it('a wait that is nearly over does not start again', async () => {
      fake();
      const { follow, requests } = setUp({ retry: 1, retryDelay: 5000 });
      follow('/poll', { refetchInterval: 10_000 });
      await requests[0].answer(1);
      await pass(9000);
      jump(distance);
      follow('/retry');
      await requests[1].fail(failure(503));
      const counts = [];
      for (const step of [900, 100, 3900, 200]) counts.push((await pass(step), requests.length));
      expect(counts).toEqual([2, 3, 3, 4]);
    });

    it('an unwatched entry stays for its gcTime', async () => {
      fake();
      const { client } = setUp({ gcTime: 60_000 });
      client.set('/kept', 1);
      jump(distance);
      client.set('/brief', 1, { gcTime: 10, ttl: 0 });
      await pass(50_000);
      expect([client.peek('/kept'), client.peek('/brief')]).toEqual([1, undefined]);
      await pass(10_000);
      expect(client.peek('/kept')).toBeUndefined();
    });

    it('data is stale, and a later reply still replaces an earlier one', async () => {
      fake();
      const { client, follow, answer } = setUp();
      client.set('/a', 'before');
      jump(distance);
      const watcher = follow('/a');
      await answer('after');
      expect([watcher.state.data, client.inspect()[0].stale]).toEqual(['after', false]);
    });
  });

  it('a timer that was dropped is armed again by the next wait', async () => {
    fake();
    const { client, follow, requests } = setUp({ retry: 1, retryDelay: 5000 });
    client.set('/brief', 1, { gcTime: 1000, ttl: 0 });
    vi.clearAllTimers();
    await pass(100);
    follow('/a');
    await requests[0].fail(failure(503));
    await pass(5000);
    expect([requests.length, client.peek('/brief')]).toEqual([2, undefined]);
  });

  it('so is one that is overdue, by anything', async () => {
    fake();
    const { client } = setUp();
    client.set('/a', 1);
    vi.clearAllTimers();
    await pass(HOUR);
    client.set('/b', 1);
    await pass(HOUR);
    expect(client.inspect()).toEqual([]);
  });

  it('a client outlasts one set of fakes', async () => {
    fake();
    const { client } = setUp({ ttl: 0, gcTime: 1000 });
    client.set('/a', 1);
    vi.useRealTimers();
    fake();
    client.set('/b', 1, { gcTime: 2000 });
    await pass(2000);
    expect(client.inspect()).toEqual([]);
  });
});

describe('a clock that stands still', () => {
  function standStill() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    vi.spyOn(performance, 'now').mockReturnValue(0);
    return { scheduler: new Scheduler((task) => task.run()) };
  }

  it('stops no poll', async () => {
    standStill();
    const fetcher = vi.fn(async () => 1);
    setUp({ fetcher }).follow('/a', { refetchInterval: 100 });
    await pass(1000);
    expect(fetcher).toHaveBeenCalledTimes(11);
  });

  it('lets no run of short waits starve a long one', async () => {
    const timers = standStill();
    const long = vi.fn();
    schedule(timers, 1000, long, true);
    for (let count = 0; count < 5; count++) {
      schedule(timers, 20, () => {}, true);
      await pass(400);
    }
    expect(long).toHaveBeenCalledTimes(1);
  });

  it('brings no deadline early, and other waits do not put one off for ever', async () => {
    const timers = standStill();
    const due = [];
    schedule(timers, 1000, () => due.push('first'), true);
    await pass(900);
    schedule(timers, 1000, () => due.push('second'), true);
    await pass(999);
    expect(due).toEqual(['first']);
    for (let count = 0; count < 3; count++) {
      schedule(timers, 30_000, () => {}, true);
      await pass(50);
    }
    expect(due).toEqual(['first', 'second']);
  });
});

it('a small jump moves no deadline where performance is faked too', async () => {
  vi.useFakeTimers();
  const timers = { scheduler: new Scheduler((task) => task.run()) };
  const run = vi.fn();
  schedule(timers, 30_000, run, true);
  jump(20_000);
  schedule(timers, 1000, () => {}, true);
  await pass(29_999);
  expect(run).not.toHaveBeenCalled();
  await pass(1);
  expect(run).toHaveBeenCalled();
});

it("one tick of node:test's mock timers brings every deadline in it due", () => {
  mock.timers.enable({ apis: ['setTimeout', 'Date'], now: Date.now() });
  onTestFinished(() => mock.timers.reset());
  const timers = { scheduler: new Scheduler((task) => task.run()) };
  const due = [];
  for (const delay of [1000, 5000, 5001]) schedule(timers, delay, () => due.push(delay), true);
  mock.timers.tick(5000);
  expect(due).toEqual([1000, 5000]);
});

describe("under the host's own timers", () => {
  it.each([-HOUR, -5, 5000, HOUR])('a jump of %i ms moves no deadline', (distance) => {
    const uptime = vi.spyOn(performance, 'now').mockReturnValue(1000);
    const scheduler = new Scheduler(() => {});
    schedule({ scheduler }, 30_000, () => {});
    const start = scheduler.now();
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + distance);
    uptime.mockReturnValue(1250);
    expect(scheduler.now() - start).toBe(250);
    scheduler.stop();
  });

  it('a timer that could not be cleared brings nothing due', async () => {
    vi.stubGlobal('clearTimeout', () => {});
    const timers = { scheduler: new Scheduler((task) => task.run()) };
    const run = vi.fn();
    timers.scheduler.cancel(schedule(timers, 1, run));
    schedule(timers, HOUR, run);
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(run).not.toHaveBeenCalled();
    vi.unstubAllGlobals();
    timers.scheduler.stop();
  });
});

describe('a clock that is set back', () => {
  it('does not spin while a record waits to be freed', async () => {
    const { client, clock, answer, wait } = createStage({ format: jsonApi() });
    void client.prefetch('/slow');
    push(client, { data: { type: 'notes', id: '1', attributes: { text: 'a' } } });
    await wait(5000);
    clock.jump(-HOUR);
    const { now } = Date;
    let readings = 0;
    Date.now = () => (++readings > 1000 ? expect.unreachable('It spins') : now());
    await wait(1000);
    await answer('GET /slow', 200, {});
    await wait(250);
    expect(collection(client, 'notes').peek('1')).toBeUndefined();
  });

  it('does not hold up saving, and leaves what was stored before it stale', async () => {
    useFakeClock();
    const storage = memoryStorage();
    const client = await opened(storage);
    client.set('/before', 1);
    jump(-HOUR);
    await passSettled(1000);
    expect(keysOfKind(storage.items, 'entry')).toHaveLength(1);
    expect((await opened(storage)).inspect()).toMatchObject([{ url: '/before', data: 1, stale: true }]);
  });
});
