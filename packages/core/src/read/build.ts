import { report, type Events } from '../events/events';
import { runBuilder, type Builder, type BuildResult } from '../model/builder';
import type { Entry } from '../store/entry';
import { isLayered, truthOf } from '../store/view';

export interface EntryBuild extends BuildResult {
  /** It depends on the data under the layers too. */
  usesTruth?: boolean;
}

/** Builds an entry's data. A fault that only a layer causes is the app's guess, not the server's word. */
export function buildEntry(entry: Entry, builder: Builder, data: unknown): EntryBuild {
  const result = runBuilder(builder, data, entry);
  if (!(result.error || result.mismatches.length) || !isLayered(entry)) return result;
  const truth = runBuilder(builder, truthOf(entry)?.data, entry);
  return {
    ...(result.error ? truth : { output: result.output, mismatches: truth.mismatches }),
    usesTruth: true,
  };
}

/** Reports a builder's faults once for each reply, however many watchers find them. */
export function reportBuild(events: Events, entry: Entry, { error, mismatches }: BuildResult): void {
  for (const fault of error ? [error] : mismatches) {
    if (entry.reported?.has(fault.message)) continue;
    (entry.reported ??= new Set()).add(fault.message);
    report(events, fault, entry);
  }
}
