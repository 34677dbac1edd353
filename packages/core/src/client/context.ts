import type { RecordHooks } from '../records/record-cache';
import type { RestoreRules } from '../records/saved';
import type { Entry, Source } from '../store/entry';
import type { WriteFormat, WriteHooks, Writes } from '../write/writes';
import type { Client } from './types';

/** A format, as one client runs it. */
export interface FormatDriver extends WriteFormat {
  /** A record as JSON, or `undefined` once it is gone. */
  saveRecord?(key: string): unknown;
  restoreRecords?(saved: unknown[], rules?: RestoreRules): void;
  /** The inverse of `Source.save`. Its records must have been restored, or it throws. */
  restoreDocument?(entry: Entry, document: unknown, stamp: number): Source;
  clear?(): void;
}

/** A plugin, as one client runs it. */
export interface PluginHooks extends WriteHooks, RecordHooks {
  /** No request goes out until this settles. */
  ready?: Promise<unknown>;
  /** It is about to be evicted. */
  entryLeaving?(entry: Entry): void;
  cleared?(previousScope: string | undefined, refetches: boolean): void;
  dispose?(): void;
}

/** The state of one client: what each folder declares, put together. Only features that span the client take it whole. */
export interface Context extends Writes {
  format: FormatDriver;
  plugins: PluginHooks[];
  scope: string | undefined;
  /** What `clientsMade.count` was when it was made. */
  serial: number;
}

export const clientsMade = { count: 0 };

/** What a `Format` really is. It holds no state: each client starts its own driver. */
export interface FormatFactory {
  startFormat(context: Context): FormatDriver;
}

/** What a `Plugin` really is. It holds no state: each client starts its own hooks. */
export interface PluginFactory {
  startPlugin(context: Context): PluginHooks;
}

export const CONTEXT = Symbol('context');

export function contextOf(client: Client): Context {
  const context = (client as { [CONTEXT]?: Context } | undefined)?.[CONTEXT];
  if (!context)
    throw new TypeError('Expected a client from createClient(), made by the same copy of @x/core');
  return context;
}
