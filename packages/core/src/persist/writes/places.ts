import type { Write } from '../../write/writes';
import { isWriteKey, namePrefix, parseKey, WRITE_VERSION } from '../keys';
import type { Session } from '../session';
import type { StoredWrite } from './stored-write';

/** Where a write is in the store. Writes go by `id`, whatever their version. */
export interface Place {
  key: string;
  /** Its stamp as text that sorts, and its idempotency key. */
  id: string;
  version: number;
}

/** A stored write that this client sends. */
export interface Held extends Place {
  write: Write;
  /** What it was restored from, without the body. */
  before?: StoredWrite;
}

/** The writes of one scope, as one client knows them. */
export interface Places {
  session: Session;
  /** The unsettled ones that it sends, in order. */
  held: Held[];
  byWrite: WeakMap<Write, Held>;
  /** The keys of all that it has stored. One that could not be removed stays, so that it is not sent again. */
  keys: Set<string>;
  /** The highest stamp of any tab's. A later call comes after it, even if the clock has been set back. */
  lastOrder: number;
  /** Another tab may have a write in the store that a tab of the first release cannot see. */
  seesNewVersion?: boolean;
  /** For each of its own calls, the stamp that it is stored under, or would be. */
  orders: WeakMap<Write, number>;
  adopting: Promise<void>;
  /** It has taken over the writes that the store held at the start. */
  isOpen?: boolean;
  /** Those that wait for another tab's write to leave the store. */
  onChange: Set<() => void>;
}

export const orderOf = ({ id }: Pick<Place, 'id'>): number => parseFloat(id) || 0;

const byId = (first: Place, second: Place): number => (first.id < second.id ? -1 : 1);

/** Those of `keys` that are writes of this scope, which this client does not send. In order. */
export function foreignPlaces(places: Places, keys: string[]): Place[] {
  const { session } = places;
  const found: Place[] = [];
  for (const key of keys) {
    const parsed =
      places.keys.has(key) || !key.startsWith(session.prefix)
        ? undefined
        : parseKey(key, namePrefix(session.name));
    if (!parsed || !isWriteKey(parsed) || orderOf(parsed) < session.wipedAt) continue;
    found.push({ key, id: parsed.id, version: parsed.formatVersion });
    places.lastOrder = Math.max(places.lastOrder, orderOf(parsed));
  }
  places.seesNewVersion = found.some(({ version }) => version === WRITE_VERSION);
  return found.sort(byId);
}

export function hold(places: Places, item: Held): void {
  const { held } = places;
  let index = held.length;
  while (index && byId(item, held[index - 1]!) < 0) index--;
  held.splice(index, 0, item);
  places.byWrite.set(item.write, item);
  places.keys.add(item.key);
}
