import { isObject } from '../data/objects';
import type { ErrorSubject } from '../errors/errors';
import { runBuilder, type Builder, type BuildResult } from './builder';

/** What a schema made of each row. The arrays are copies, since an app may sort the ones that it is shown. */
export type ValidRows = [inputs: unknown[], outputs: unknown[]];

/** For a bare `z.array(Row)` with no rule about the whole, which judges each row by itself. */
export function validRowsOf(
  builder: Builder | undefined,
  input: unknown,
  output: unknown,
): ValidRows | undefined {
  const def = (builder as { def?: { type?: string; checks?: unknown[] } } | undefined)?.def;
  if (def?.type === 'array' && !def.checks?.length && output)
    return [[...(input as unknown[])], [...(output as unknown[])]];
}

/** Runs such a schema on just the rows that it has not seen. Gives nothing if one of them has a fault. */
export function buildChangedRows(
  schema: Builder,
  rows: unknown,
  [inputs, outputs]: ValidRows,
  subject: ErrorSubject,
): BuildResult | undefined {
  if (!Array.isArray(rows)) return undefined;
  const output: unknown[] = [];
  const changed: number[] = [];
  let places: Map<unknown, number> | undefined;
  for (let index = 0; index < rows.length; index++) {
    const row: unknown = rows[index];
    // One edit moves nothing, and needs no index.
    if (row !== inputs[index] && changed.length)
      places ??= new Map(inputs.map((input, place) => [input, place]));
    const place = row === inputs[index] ? index : places?.get(row);
    if (place === undefined || !isObject(row)) changed.push(index);
    output.push(outputs[place!]);
  }
  const result = runBuilder(
    schema,
    changed.map((index) => rows[index] as unknown),
    subject,
  );
  if (result.error || result.mismatches.length) return undefined;
  changed.forEach((index, order) => (output[index] = (result.output as unknown[])[order]));
  return { output, mismatches: [] };
}
