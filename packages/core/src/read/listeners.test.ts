import { describe, expect, it } from 'vitest';
import { runOnFakeClock, setUp } from './testing/by-hand';

runOnFakeClock();

describe("a watcher's listeners", () => {
  it('may leave and subscribe while they are being called', () => {
    const { client } = setUp();
    client.set('/a', 0);
    const watcher = client.watch('/a');
    const heard = [];
    const listen = (name, act) => watcher.subscribe(({ data }) => data && (heard.push(name), act?.()));
    const leaveFirst = listen('first', () => (leaveFirst(), leaveSecond(), listen('added')));
    const leaveSecond = listen('second');
    listen('third');
    client.set('/a', 1);
    expect(heard).toEqual(['first', 'added', 'third']);
  });

  it('keep it watching until the last has left, whatever the order', () => {
    const { client } = setUp();
    client.set('/a', 0);
    const watcher = client.watch('/a');
    const listener = () => {};
    const leaves = [0, 1, 2].map(() => watcher.subscribe(listener));
    const watchers = [1, 1, 2, 0].map((index) => (leaves[index](), client.inspect()[0].watchers));
    expect(watchers).toEqual([1, 1, 1, 0]);
  });
});

describe("set's updater", () => {
  it.each([
    ['sorts in place and returns a copy', (rows) => [...rows.sort()], [1, 2]],
    ['sorts in place', (rows) => rows.sort(), [1, 2]],
    ['pushes and returns its argument', (rows) => (rows.push(3), rows), [2, 1, 3]],
    ['pushes and returns nothing', (rows) => void rows.push(3), [2, 1]],
  ])('cannot change what is shown behind its back: one that %s', (_name, updater, expected) => {
    const { client, follow } = setUp();
    client.set('/a', [2, 1]);
    const watcher = follow('/a');
    client.set('/a', updater);
    expect([watcher.states[0].data, watcher.state.data]).toEqual([[2, 1], expected]);
  });

  it('that changes nothing keeps the identity of the data', () => {
    const { client } = setUp();
    client.set('/a', [1]);
    const before = client.peek('/a');
    client.set('/a', (rows) => rows);
    expect(client.peek('/a')).toBe(before);
  });
});
