import type { ErrorDetails } from '../errors/errors';
import type { Links, Payload } from '../store/entry';

/** A successful reply, from HTTP or a `fetcher`. */
export interface Reply {
  body?: unknown;
  /** What the option `parse` made of it, which no format looks into. */
  parsed?: Payload;
  /** The ETag that we hold is still right, and the body was not read. */
  isUnchanged?: boolean;
  status?: number;
  mediaType?: string;
  etag?: string;
  /** From the `Link` header. */
  links?: Links;
  /** Where a redirect led. */
  servedUrl?: string;
  /** For a call that wants it unread. */
  response?: Response;
}

/** What a format changes about requests and error replies. */
export interface WireFormat {
  accept: string;
  joinsArrays?: boolean;
  mediaTypeOf?(body: unknown): string | undefined;
  errorsIn?(body: unknown): ErrorDetails[] | undefined;
}

export const plainJson: WireFormat = { accept: 'application/json' };

export function plainPayload(reply: Reply): Payload {
  return reply.parsed ?? { data: reply.body ?? null, meta: undefined, links: reply.links };
}
