import { describe } from '../errors/errors';
import { kindOf } from '../options/check-options';
import type { Entry } from '../store/entry';
import { addHeaders, type HeaderValues } from '../url/headers';
import type { RequestSummary } from '../url/request';
import type { Write } from '../write/writes';
import type { Fields, Identity, ResourceRecord, Variant } from './record';
import { findRecord, type RecordCache } from './record-cache';

/** The variant of a request that has these headers of its own. */
export function variantOf(
  cache: RecordCache,
  request: RequestSummary,
  given: HeaderValues | undefined,
): Variant {
  const { nameVariant } = cache;
  if (!nameVariant && !given) return undefined;
  const { url, method } = request;
  const headers = addHeaders(new Headers(), given, request);
  const name: unknown = nameVariant ? nameVariant({ url, method, headers }) : headers.get('accept-language');
  if (typeof (name ?? '') !== 'string')
    throw new TypeError(
      describe(request, `option "variant" must give a string or undefined; got ${kindOf(name)}`),
    );
  return (name as Variant) || undefined;
}

/** The variant of the reply that an entry is taking in. */
export function variantOfReply(cache: RecordCache, entry: Entry): Variant {
  return variantOf(cache, entry, cache.context.loads.get(entry)?.options.headers);
}

/** Worked out once, since a write's URL changes when a temporary id is replaced. */
export function variantOfWrite(cache: RecordCache, write: Write): Variant {
  const { writeVariants } = cache;
  if (!writeVariants.has(write)) writeVariants.set(write, variantOf(cache, write, write.options.headers));
  return writeVariants.get(write);
}

/** The records that a change to this one applies to: from a plain record, every variant's too. */
export function withVariants(record: ResourceRecord | undefined): ResourceRecord[] {
  return record ? [record, ...(record.variants?.values() ?? [])] : [];
}

/** The record that says most about what a write in `variant` finds there. With none, any variant's will do. */
export function findKnown(
  cache: RecordCache,
  identity: Identity,
  variant: Variant,
  knows: (fields: Fields) => boolean = () => true,
): ResourceRecord | undefined {
  return withVariants(findRecord(cache, identity, variant)).find(({ fields }) => fields && knows(fields));
}
