import { describe, expect, it, onTestFinished } from 'vitest';
import { push } from '..';
import { syncTabs } from '../../tabs';
import { settled } from '../../testing/network';
import { installBrowser } from '../../testing/tabs/browser';
import { API, createDesk, ticket } from '../testing/desk';

const into = { exact: '/tickets' };

describe('a create whose reply has the id of something that was deleted meanwhile', () => {
  /** Its first attempt is cut, the list then loads `seen`, and ticket 1 is deleted before the repeat is answered. */
  async function repeatAfterDeleting(seen) {
    const { watch, answer, cut, wait, tickets } = createDesk();
    void tickets.create({ title: 'new' }, { into, offline: true, retryDelay: 10 });
    await cut('POST /tickets');
    const list = await watch('/tickets', seen);
    void tickets.remove(1);
    await answer('DELETE /tickets/1', 204);
    await wait(10);
    await answer('POST /tickets', 201, ticket(1, 'new'));
    return list.data;
  }

  it('shows if that had other values', async () => {
    expect(await repeatAfterDeleting([ticket(1, 'old')])).toEqual([ticket(1, 'new')]);
  });

  it('shows if that was never seen', async () => {
    expect(await repeatAfterDeleting([])).toEqual([ticket(1, 'new')]);
  });

  it('does not bring back its own row', async () => {
    expect(await repeatAfterDeleting([ticket(1, 'new')])).toEqual([]);
  });

  it('shows if that had the same values, but was there before', async () => {
    const { watch, answer, tickets } = createDesk();
    const list = await watch('/tickets', [ticket(1, 'milk')]);
    void tickets.create({ title: 'milk' }, { into });
    void tickets.remove(1);
    await answer('DELETE /tickets/1', 204);
    await answer('POST /tickets', 201, ticket(1, 'milk'));
    expect(list.data).toEqual([ticket(1, 'milk')]);
  });

  it.each([
    ['shows if a push deleted another', [ticket(1, 'old')], [ticket(1, 'new')]],
    ['does not bring back what a push changed and deleted', [], []],
  ])('%s', async (_name, seen, expected) => {
    const { client, watch, answer, tickets } = createDesk();
    void tickets.create({ title: 'new' }, { into });
    await settled();
    const list = await watch('/tickets', seen);
    if (!seen.length) push(client, '/tickets/1', { title: 'edited' });
    push(client, '/tickets/1', null);
    await answer('POST /tickets', 201, ticket(1, 'new'));
    expect(list.data).toEqual(expected);
  });
});

describe.each([
  'deleted, created, heard',
  'deleted, heard, created',
  'created, deleted, heard',
  'created, heard, deleted',
])('one tab creates ticket 1 while another deletes it (%s)', (order) => {
  async function play(seenByRemover) {
    const browser = installBrowser(false);
    onTestFinished(browser.restore);
    const [creator, remover] = [0, 1].map(() => createDesk(API, undefined, { plugins: [syncTabs()] }));
    const list = await creator.watch('/tickets', []);
    void creator.tickets.create({ title: 'new' }, { into });
    await settled();
    const board = await remover.watch('/board', { tickets: [seenByRemover] });
    await remover.wait(0);
    for (const port of browser.waitingPorts()) port.inbox.length = 0;
    void remover.tickets.remove(1);
    await settled();
    const steps = {
      created: () => creator.answer('POST /tickets', 201, ticket(1, 'new')),
      deleted: () => remover.answer('DELETE /tickets/1', 204),
      heard: browser.deliverAll,
    };
    for (const step of [...order.split(', '), 'heard']) await steps[step]();
    return [list.data, board.data.tickets, remover.tickets.peek(1)];
  }

  it('the new row stays and the former leaves', async () => {
    expect(await play(ticket(1, 'old'))).toEqual([[ticket(1, 'new')], [], ticket(1, 'new')]);
  });

  it('the new row leaves if it was the one deleted', async () => {
    expect((await play(ticket(1, 'new'))).slice(0, 2)).toEqual([[], []]);
  });
});

it('a push for a deleted id makes stale the lists that lost its row', async () => {
  const { client, watch, answer } = createDesk();
  const list = await watch('/tickets', [ticket(1, 'new')]);
  push(client, '/tickets/1', null);
  push(client, '/tickets/1', ticket(1, 'new'));
  await answer('GET /tickets', 200, [ticket(1, 'new')]);
  expect(list.data).toEqual([ticket(1, 'new')]);
});

it('a deletion that was undone by a create, with the same id and values, stays undone when it is heard late', async () => {
  const browser = installBrowser(false);
  onTestFinished(browser.restore);
  const [creator, remover] = [0, 1].map(() => createDesk(API, undefined, { plugins: [syncTabs()] }));
  await remover.watch('/board', { tickets: [ticket(1, 'milk')] });
  void remover.tickets.remove(1);
  await remover.answer('DELETE /tickets/1', 204);
  const list = await creator.watch('/tickets', []);
  void creator.tickets.create({ title: 'milk' }, { into });
  await creator.answer('POST /tickets', 201, ticket(1, 'milk'));
  await browser.deliverAll();
  expect(list.data).toEqual([ticket(1, 'milk')]);
});
