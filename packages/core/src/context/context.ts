import type { Client, ClientOptions } from '../client/types';
import type { FormatDriver } from '../format/format';
import type { Flight } from '../read/flight';
import type { Suspension } from '../read/suspension';
import type { ReadSettings } from '../read/types';
import type { Entry, Payload } from '../store/entry';
import type { Store } from '../store/store';
import type { UrlRules } from '../url/request';
import type { Write } from '../write/write';
import type { ClientEvent } from './events';
import type { PluginHooks } from './plugin';

export interface Renewal {
  result: Promise<boolean>;
  isFinished: boolean;
}

/** All the state of one client. Every other module is functions over it. */
export interface Context extends Store, UrlRules {
  options: ClientOptions;
  readDefaults: ReadSettings;
  format: FormatDriver;
  scope: string | undefined;
  /** The origins that get the client's headers. */
  trustedOrigins: string[];

  flights: Map<Entry, Flight>;
  /** What hydrating components first showed of an entry, for those that hydrate later. */
  firstPaints: WeakMap<Entry, Payload | undefined>;
  /** The reads of suspended renders, by key. */
  suspensions?: Map<string, Suspension>;
  /** Hydrated states from a clock that runs ahead of ours. Taken in again, they would pass for the newest data. */
  takenEarly?: Set<string>;
  /** Unsettled, in call order. */
  writes: Set<Write>;
  /** The last write in each queue. */
  lanes: Map<string, Write>;
  writeCount: number;
  /** Rises whenever an optimistic change appears or is taken back. */
  layerRevision: number;

  /** The latest call of `onUnauthorized`. */
  renewal?: Renewal;
  renewalsFinished: number;

  /** What the app said; without it, the browser is asked. */
  isFocused?: boolean;
  isOnline?: boolean;
  onReconnect: Set<() => void>;
  stopListening?: () => void;

  listeners: Set<(event: ClientEvent) => void>;
  plugins: PluginHooks[];
  /** While set, no request goes out. It never rejects. */
  gate?: Promise<unknown>;
  /** The stamp of the last `clear()`. */
  clearedAt: number;
  isDisposed: boolean;
}

export const CONTEXT = Symbol('context');

export function contextOf(client: Client): Context {
  const context = (client as { [CONTEXT]?: Context } | undefined)?.[CONTEXT];
  if (!context)
    throw new TypeError('Expected a client from createClient(), made by the same copy of @x/core');
  return context;
}
