import { contextOf } from '../client/context';
import type { Client } from '../client/types';
import { describe, toError } from '../errors/errors';
import { report } from '../events/events';
import { hasCurrentData } from '../store/entry';
import { FORMAT_VERSION, saveEntry } from './saved-entry';

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * The client's data as a JSON string that is safe inside a `<script>` element. It holds no errors, no
 * optimistic changes and no headers. An entry that is not JSON is reported and left out.
 */
export function dehydrate(client: Client): string {
  const context = contextOf(client);
  const entries: string[] = [];
  const records = new Map<string, string>();

  for (const entry of context.entries.values()) {
    if (!hasCurrentData(entry)) continue;
    try {
      const { saved, records: keys } = saveEntry(entry);
      for (const key of keys)
        if (!records.has(key)) records.set(key, JSON.stringify(context.format.saveRecord!(key)));
      entries.push(JSON.stringify(saved));
    } catch (cause) {
      const message = describe(entry, `the data cannot be dehydrated (${toError(cause).message})`);
      report(context, new TypeError(message, { cause }), entry);
    }
  }
  const scope = context.scope === undefined ? '' : `"scope":${JSON.stringify(context.scope)},`;
  const state = `{"version":${FORMAT_VERSION},${scope}"entries":[${entries.join()}],"records":[${[...records.values()].join()}]}`;
  return state.replace(/[<>&\u2028\u2029]/g, escape);
}
