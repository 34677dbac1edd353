import { ignore } from '../../data/ignore';
import type { PersistStorage } from '../types';

/** The keys from `from` up to, but without, `to`. */
export interface Range {
  from: string;
  to: string;
}

export type Item = [key: string, text: unknown];

/** A key with its new text, or with `undefined` to remove it. */
export type Change = [key: string, text: string | undefined];

/**
 * A store, many items at a time. Changes to one key take effect in the order of the calls, and a store
 * that is synchronous has them by the time that the call returns.
 */
export interface Backend {
  read(range: Range): Promise<Item[]>;
  keys(range: Range): Promise<string[]>;
  /** Those of `keys` that are there. */
  get(keys: string[]): Promise<Item[]>;
  /** With `isDurable` it resolves once they would outlast a power cut, where the store can tell. */
  save(changes: Change[], isDurable?: boolean): Promise<unknown>;
  wipe(range: Range): Promise<unknown>;
  /** `wipe`, which gives what it removed from the key `first` on. */
  take(range: Range, first: string): Promise<Item[]>;
}

/** Not a member of the storage, which a copy that wraps `setItem` would inherit and be bypassed by. */
export const nativeBackends = new WeakMap<PersistStorage, Backend>();

const isPending = <Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> =>
  typeof (value as PromiseLike<Value> | undefined)?.then === 'function';

const within = (keys: Iterable<string>, { from, to }: Range): string[] =>
  [...keys].filter((key) => key >= from && key < to);

export function backendOf(storage: PersistStorage): Backend {
  return nativeBackends.get(storage) ?? itemByItem(storage);
}

function itemByItem(storage: PersistStorage): Backend {
  /** The last change under way for each key. It never rejects. */
  const busy = new Map<string, Promise<unknown>>();
  /** For each wipe that waits for the list of keys, those changed since it began. */
  const wipes = new Set<Set<string>>();

  /** Makes the key's next change wait for `work`. */
  function holdBack(key: string, work: PromiseLike<unknown>): void {
    const done: Promise<unknown> = Promise.resolve(work)
      .then(ignore, ignore)
      .then(() => busy.get(key) === done && busy.delete(key));
    busy.set(key, done);
  }

  function change([key, text]: Change): unknown {
    const run = (): unknown => (text === undefined ? storage.removeItem(key) : storage.setItem(key, text));
    for (const spared of wipes) spared.add(key);
    try {
      const result = busy.get(key)?.then(run) ?? run();
      if (!isPending(result)) return undefined;
      holdBack(key, result);
      return result;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  const save = (changes: Change[]): Promise<unknown> => Promise.all(changes.map(change).filter(Boolean));
  const remove = (keys: string[]): Promise<unknown> => save(keys.map((key) => [key, undefined]));

  /** As it is now, where the store is synchronous. */
  function getItem(key: string): unknown {
    try {
      const run = (): unknown => storage.getItem(key);
      return busy.get(key)?.then(run) ?? run();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async function get(keys: string[]): Promise<Item[]> {
    const asked = keys.map(getItem);
    const texts = asked.some(isPending) ? await Promise.all(asked) : asked;
    return keys.map((key, index): Item => [key, texts[index] ?? null]).filter(([, text]) => text !== null);
  }

  // An item that is still being written is in no list of keys yet.
  const keys = async (range: Range): Promise<string[]> => [
    ...new Set([...within(busy.keys(), range), ...within(await storage.getKeys(), range)]),
  ];

  /** Each is removed once it has been read, or has failed to be. */
  async function takeKeys(taken: string[]): Promise<Item[]> {
    const items = taken.map(async (key): Promise<Item> => {
      const text = getItem(key);
      if (isPending(text)) holdBack(key, text);
      const [found] = await Promise.all([text, change([key, undefined])]);
      return [key, found ?? null];
    });
    return (await Promise.all(items)).filter(([, text]) => text !== null);
  }

  /** Calls `act` with the keys in a range, but for those that are changed while the store lists them. */
  async function withListed<Result>(
    range: Range,
    act: (listed: string[]) => Promise<Result>,
  ): Promise<Result> {
    const spared = new Set<string>();
    wipes.add(spared);
    try {
      const listed = storage.getKeys();
      return act(within(isPending(listed) ? await listed : listed, range).filter((key) => !spared.has(key)));
    } finally {
      wipes.delete(spared);
    }
  }

  const wipe = (range: Range): Promise<unknown> =>
    Promise.all([remove(within(busy.keys(), range)), withListed(range, remove)]);

  return {
    read: async (range) => get(within(await storage.getKeys(), range)),
    keys,
    get,
    save,
    wipe,
    async take({ from, to }, first) {
      const wanted = { from: first, to };
      const [, ...taken] = await Promise.all([
        wipe({ from, to: first }),
        takeKeys(within(busy.keys(), wanted)),
        withListed(wanted, takeKeys),
      ]);
      return taken.flat();
    },
  };
}
