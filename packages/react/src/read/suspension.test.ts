import { createClient } from '@x/core';
import { contextOf, EntryWatcher } from '@x/core/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fakeServer, ORIGIN, reply } from '../../../core/src/pages/testing/fake-server';
import { resumeSuspended, suspend } from './suspension';

function setUpFailing(commitDelay) {
  const server = fakeServer(() => reply({}, 500));
  const client = createClient({ baseUrl: ORIGIN, fetch: server.fetch, retry: 0, onError() {} });
  onTestFinished(client.dispose);
  const context = contextOf(client);
  function render(url) {
    const given = [url];
    const watcher = new EntryWatcher(context, given);
    const read = watcher.prepare(given);
    resumeSuspended(context, read);
    return suspend(context, read, watcher.stateOf(read), () => ({ throwsPerRender: 1, commitDelay }));
  }
  return { server, render };
}

// React 19 gives this order only when a timer falls between two renders, so it is played here by hand.
test('a reset retries both failures, though the first pass reached only the later one', async () => {
  const { server, render } = setUpFailing(300);
  await Promise.all([render('/a'), render('/b')]);
  await render('/b');

  expect(render('/b')).toMatchObject({ status: 500 });
  expect(render('/a')).toBeInstanceOf(Promise);
  expect(render('/b')).toMatchObject({ status: 500 });
  await Promise.resolve();

  await Promise.all([render('/a'), render('/b')]);
  await render('/a');
  expect(server.requests).toEqual(['/a', '/b', '/b', '/a']);
});

test('a failure is thrown under a clock that stands at zero', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const { render } = setUpFailing(0);
  await render('/a');
  expect(render('/a')).toMatchObject({ status: 500 });
});

test('a failure is not thrown ahead of an earlier one because the clock ticked in the middle of a render', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { render } = setUpFailing(20);
  await Promise.all([render('/a'), render('/b')]);
  const waits = [render('/a')];
  vi.setSystemTime(Date.now() + 20);
  waits.push(render('/b'));
  expect(waits).toEqual([expect.any(Promise), expect.any(Promise)]);
  await Promise.all(waits);
  expect([render('/a'), render('/b')]).toMatchObject([{ status: 500 }, { status: 500 }]);
});
