import type { Context } from '../client/context';
import type { KeyedRequest } from '../url/request';
import type { Access } from './storage/access';

/** A client's use of its store under one scope, from its start or a `clear()` until the next. */
export interface Session {
  context: Context;
  access: Access;
  name: string;
  /** What the keys of this name and scope start with. */
  prefix: string;
  version: string | number | undefined;
  maxAge: number;
  includes(request: KeyedRequest): boolean;
  /** The records that the store is known to hold, with when each was written. */
  storedRecords: Map<string, number>;
  /** The keys of the entries that it is known to hold. Other tabs may have added more. */
  storedEntries: Set<string>;
  /** When this client wiped the scope, or 0. What is older counts as gone, however slow the store is to remove it. */
  wipedAt: number;
  /** What changes in the cache now comes from the store, and needs no saving. */
  isRestoring: boolean;
  /** Whatever is still under way for it must do nothing more. */
  isOver: boolean;
}
