import { describe, expect, it } from 'vitest';
import { watchPages } from '..';
import { createStage } from '../testing/stage';

async function signedOut(watch = (client, ...given) => client.watch(...given)) {
  const stage = createStage();
  const watcher = watch(stage.client, '/me', { refetchInterval: 100 });
  watcher.subscribe(() => {});
  await stage.answer('GET /me', 200, ['Ada']);
  stage.client.clear({ refetch: false });
  return { ...stage, watcher };
}

describe('after clear({ refetch: false }), a mounted watcher', () => {
  it.each([undefined, watchPages])(
    'asks nothing by poll, focus, reconnect or other options',
    async (watch) => {
      const { client, watcher, wait, open } = await signedOut(watch);
      await wait(1000);
      client.setFocused(true);
      client.setOnline(true);
      watcher.update('/me', { refetchInterval: 50 });
      await wait(1000);
      expect(await open()).toEqual([]);
    },
  );

  it.each([
    ['its URL changes', ({ watcher }) => watcher.update('/you', { refetchInterval: 100 }), 'GET /you'],
    ['a refresh', ({ watcher }) => void watcher.refresh(), 'GET /me'],
    ['an invalidation', ({ client }) => void client.invalidate(), 'GET /me'],
    ['another clear', ({ client }) => client.clear(), 'GET /me'],
  ])('asks and polls again after: %s', async (_name, act, line) => {
    const stage = await signedOut();
    act(stage);
    await stage.answer(line, 200, ['Bob']);
    await stage.wait(100);
    expect(await stage.open()).toEqual([line]);
  });
});

it('does not set the reply to a write that a sign-out came between', async () => {
  const { client, answer, open } = createStage();
  const saving = client.put('/settings', {}, { invalidates: [] });
  await open();
  client.clear();
  await answer('PUT /settings', 200, { owner: 'Ada' });
  client.set('/settings', await saving);
  expect(client.peek('/settings')).toBeUndefined();
});
