import { describe, expect, it } from 'vitest';
import { createStage, failureOf } from '../../testing/stage';
import { ann, bo, createDesk, ticket } from '../testing/desk';

describe('cache.patch', () => {
  const patching = (url, fields) => ({ optimistic: (cache) => cache.patch(url, fields) });

  it('lies over the copies that have the fields, now or later, until the reply replaces them', async () => {
    const { client, watch, answer } = createDesk();
    const list = await watch('/tickets', [{ id: 1 }, { id: 2, votes: 5 }]);
    void client.post('/vote', {}, patching('/tickets/1', { votes: 6, voted: true }));
    const board = await watch('/board', { ticket: { id: 1, votes: 5, voted: false } });
    expect([list.shown.length, board.data.ticket]).toEqual([1, { id: 1, votes: 6, voted: true }]);
    await answer('POST /vote', 200, { ticket: { id: 1, votes: 8 } });
    expect(board.data.ticket).toEqual({ id: 1, votes: 8, voted: true });
  });

  it('stays after a 204 until the refetch, and goes after a refusal', async () => {
    const { client, watch, answer } = createDesk();
    const board = await watch('/board', { ticket: ticket(1, 'a', { assignee: ann }) });
    void failureOf(client.post('/a', {}, patching('/tickets/1', { title: 'b' })));
    void client.post('/b', {}, patching('/tickets/1', { assignee: bo }));
    await answer('POST /a', 403);
    await answer('POST /b', 204);
    await answer('GET /board', 200, { ticket: ticket(1, 'c', { assignee: bo }) });
    expect(board.shown.map(({ ticket }) => ticket.title + ticket.assignee.name)).toEqual([
      'aAnn',
      'bAnn',
      'bBo',
      'aBo',
      'cBo',
    ]);
  });

  it('a bad one is reported, shows nothing of its write, and the write still goes', async () => {
    const { client, watch, reported, open } = createDesk();
    const list = await watch('/tickets', [ticket(1)]);
    const optimistic = (cache) =>
      ['/tickets/1', '/labels/1'].forEach((url) => cache.patch(url, { title: 'b' }));
    void failureOf(client.post('/a', {}, { optimistic }));
    expect([list.data, reported[0].message, await open()]).toEqual([
      [ticket(1)],
      expect.stringContaining('"/labels/1"'),
      ['POST /a'],
    ]);
  });

  it('needs a format', () => {
    const { client, reported } = createStage();
    void failureOf(client.post('/a', {}, patching('/tickets/1', {})));
    expect(reported[0].message).toContain('needs a client with format');
  });

  it('shows in inspect, for the devtools', async () => {
    const { client, watch } = createDesk();
    await watch('/tickets', [ticket(1)]);
    void failureOf(client.post('/a', {}, patching('/tickets/1', { title: 'b' })));
    expect(client.inspect()).toMatchObject([{ data: [ticket(1, 'b')], layers: [client.writes()[0].id] }]);
  });
});

it("an updater is not doubled by its write's reply, and other rows go on changing", async () => {
  const { client, watch, answer, write } = createDesk();
  const board = await watch('/board', { tickets: [1, 2].map((id) => ({ id, votes: 5 })) });
  const vote = ({ tickets: [first, second] }) => ({
    tickets: [{ ...first, votes: first.votes + 1 }, second],
  });
  void client.post('/vote', {}, { optimistic: (cache) => cache.update('/board', vote) });
  await write('PATCH /tickets/2', 200, { id: 2, votes: 7 });
  await answer('POST /vote', 200, { ticket: { id: 1, votes: 6 } });
  expect(board.shown.map(({ tickets }) => tickets.map(({ votes }) => votes).join(''))).toEqual([
    '55',
    '65',
    '67',
  ]);
});

describe('a patch that puts another resource in a member', () => {
  const user = (id, name) => ({ id, name, url: `http://api.test/users/${id}/` });

  it.each([
    ['its id', undefined, 2, 'Bo'],
    ['its address', (object) => object.url, user(2).url, 'Bo'],
    ["a third one's id", undefined, 3, 'Ann'],
  ])('until the refetch, after a reply with %s', async (_name, resources, assignee, name) => {
    const { client, watch, answer, open } = createDesk(resources);
    const row = (more) => ticket(1, 'a', { url: 'http://api.test/tickets/1/', ...more });
    const board = await watch('/board', { ticket: row({ assignee: user(1, 'Ann') }) });
    const optimistic = (cache) => cache.patch('/tickets/1', { assignee: user(2, 'Bo') });
    void client.patch('/tickets/1', { assignee: 2 }, { optimistic });
    await answer('PATCH /tickets/1', 200, row({ assignee }));
    expect([board.data.ticket.assignee.name, await open()]).toEqual([name, ['GET /board']]);
  });
});
