import type { Context } from '../client/context';
import { batch } from '../store/batch';
import { hold, keepAtLeast, release } from '../store/retention';
import { ensureEntry } from '../store/store';
import type { List, ListUser } from './list';
import type { ListRead } from './list-read';
import { endList, ensureList, retry } from './lists';

export function attach(list: List, user: ListUser): void {
  batch(list.context, () => {
    list.users.add(user);
    const read = user.read();
    // A prefetch may lack the builder or the option `rows` that a watcher has.
    if (user.wantsData || list.users.size === 1) list.read = read;
    for (const slot of [...list.slots, ...list.incoming]) keepAtLeast(slot.observe(), read.options);
    // What changed while no one observed has not been counted.
    list.revision++;
    list.needsReview = true;
    list.needsAgeCheck ||= !!user.wantsData;
    retry(list);
  });
}

export function detach(list: List, user: ListUser): void {
  if (!list.users.delete(user) || list.isEnded) return;
  const [other] = list.users;
  if (other) return void (list.read = other.read());
  // A reader who comes later has not seen it fail, and its sentinel should try.
  if (user.wantsData) list.error = undefined;
  batch(list.context, () => {
    list.recalled?.end();
    list.recalled = undefined;
    // From the end, so that a full cache evicts the last pages first.
    for (const slot of [...list.slots, ...list.incoming].reverse()) slot.unobserve();
    if (!list.context.entries.get(list.key)?.stamp) endList(list);
  });
}

/** Keeps a list in use, with no watcher, until the function that it gives is called. */
export function holdList(context: Context, read: ListRead): [List, release: () => void] {
  const head = ensureEntry(context, read.request);
  const list = ensureList(context, read);
  const user: ListUser = { read: () => read, changed() {} };
  keepAtLeast(head, read.options);
  hold(context, head);
  attach(list, user);
  return [
    list,
    () => {
      if (!list.users.has(user)) return;
      detach(list, user);
      release(context, head);
    },
  ];
}
