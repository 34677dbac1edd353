import { del, get, keys, promisifyRequest, set } from 'idb-keyval';
import type { PersistStorage } from '../types';
import { nativeBackends, type Change, type Item, type Range } from './backend';
import { connect } from './database';

const boundsOf = ({ from, to }: Range): IDBKeyRange => IDBKeyRange.bound(from, to, false, true);

async function itemsIn(store: IDBObjectStore, range: Range): Promise<Item[]> {
  const [found, texts] = await Promise.all([
    promisifyRequest(store.getAllKeys(boundsOf(range))),
    promisifyRequest<unknown[]>(store.getAll(boundsOf(range))),
  ]);
  return found.map((key, index) => [key as string, texts[index]]);
}

function commit({ transaction }: IDBObjectStore): Promise<unknown> {
  // Without waiting for the results, which a page that is closing would never get.
  transaction.commit?.();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    // Not `onerror`, which comes before the transaction has its error.
    transaction.onabort = () => reject(transaction.error);
  });
}

function apply(store: IDBObjectStore, changes: Change[]): Promise<unknown> {
  for (const [key, text] of changes) {
    if (text === undefined) store.delete(key);
    else store.put(text, key);
  }
  return commit(store);
}

/** Stores in the IndexedDB database `x-persist`, which is opened on first use. */
export function indexedDbStorage(): PersistStorage {
  const transact = connect();
  /** The last call's transaction, if that is durable and has not begun. A burst shares one wait for the disk. */
  let joinable: { changes: Change[]; done: Promise<unknown> } | undefined;

  const withStore: typeof transact = (...given) => {
    joinable = undefined;
    return transact(...given);
  };

  function saveDurably(more: Change[]): Promise<unknown> {
    if (!joinable) {
      const changes: Change[] = [];
      const close = (): void => void (joinable?.changes === changes && (joinable = undefined));
      const done = transact('readwrite', (store) => (close(), apply(store, changes)), 'strict');
      joinable = { changes, done: done.finally(close) };
    }
    joinable.changes.push(...more);
    return joinable.done;
  }

  const storage: PersistStorage = {
    getItem: (key) => get<string>(key, withStore),
    setItem: (key, value) => set(key, value, withStore),
    removeItem: (key) => del(key, withStore),
    getKeys: () => keys<string>(withStore),
  };
  nativeBackends.set(storage, {
    read: (range) => withStore('readonly', (store) => itemsIn(store, range)),
    keys: (range) =>
      withStore('readonly', (store) => promisifyRequest(store.getAllKeys(boundsOf(range)))) as Promise<
        string[]
      >,
    get: (wanted) =>
      withStore('readonly', async (store) => {
        const texts = await Promise.all(wanted.map((key) => promisifyRequest<unknown>(store.get(key))));
        return wanted.map((key, index): Item => [key, texts[index]]).filter(([, text]) => text !== undefined);
      }),
    take: (range, first) =>
      withStore(
        'readwrite',
        async (store) => {
          const items = itemsIn(store, { ...range, from: first });
          store.delete(boundsOf(range));
          return (await Promise.all([items, commit(store)]))[0];
        },
        'strict',
      ),
    save: (changes, isDurable) =>
      isDurable ? saveDurably(changes) : withStore('readwrite', (store) => apply(store, changes)),
    wipe: (range) =>
      withStore('readwrite', (store) => (store.delete(boundsOf(range)), commit(store)), 'strict'),
  });
  return storage;
}
