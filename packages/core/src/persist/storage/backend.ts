import { ignore } from '../../data/ignore';
import type { PersistStorage } from '../types';

/** The keys from `from` up to, but without, `to`. */
export interface Range {
  from: string;
  to: string;
}

/** A key with its new text, or with `undefined` to remove it. */
export type Change = [key: string, text: string | undefined];

/**
 * A store, many items at a time. Changes to one key take effect in the order of the calls, and a store
 * that is synchronous has them by the time that the call returns.
 */
export interface Backend {
  read(range: Range): Promise<[key: string, text: unknown][]>;
  /** With `isDurable` it resolves once they would outlast a power cut, where the store can tell. */
  save(changes: Change[], isDurable?: boolean): Promise<unknown>;
  wipe(range: Range): Promise<unknown>;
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

  function change([key, text]: Change): unknown {
    const run = (): unknown => (text === undefined ? storage.removeItem(key) : storage.setItem(key, text));
    for (const spared of wipes) spared.add(key);
    try {
      const result = busy.get(key)?.then(run) ?? run();
      if (!isPending(result)) return undefined;
      const done: Promise<unknown> = Promise.resolve(result)
        .then(ignore, ignore)
        .then(() => busy.get(key) === done && busy.delete(key));
      busy.set(key, done);
      return result;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  const save = (changes: Change[]): Promise<unknown> => Promise.all(changes.map(change).filter(Boolean));
  const remove = (keys: string[]): Promise<unknown> => save(keys.map((key) => [key, undefined]));

  async function removeListed(range: Range): Promise<unknown> {
    const spared = new Set<string>();
    wipes.add(spared);
    try {
      const listed = storage.getKeys();
      return remove(
        within(isPending(listed) ? await listed : listed, range).filter((key) => !spared.has(key)),
      );
    } finally {
      wipes.delete(spared);
    }
  }

  return {
    async read(range) {
      const keys = within(await storage.getKeys(), range);
      const asked = keys.map((key) => {
        try {
          return storage.getItem(key);
        } catch (error) {
          return Promise.reject(error);
        }
      });
      const texts = asked.some(isPending) ? await Promise.all(asked) : asked;
      return keys
        .map((key, index): [string, unknown] => [key, texts[index] ?? null])
        .filter(([, text]) => text !== null);
    },
    save,
    // An item that is still being written is in no list of keys yet.
    wipe: (range) => Promise.all([remove(within(busy.keys(), range)), removeListed(range)]),
  };
}
