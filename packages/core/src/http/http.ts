import type { Events } from '../events/events';
import type { WireFormat } from '../format/format';
import type { Host } from '../host/host';
import type { Timers } from '../time/tasks';
import type { HeaderValues } from '../url/headers';
import type { UrlRules } from '../url/request';
import type { Aborter } from './aborter';
import type { ErrorParser } from './call';

/** The client's options that shape every request. */
export interface HttpOptions {
  headers?: HeaderValues | (() => HeaderValues | undefined | Promise<HeaderValues | undefined>);
  credentials?: RequestCredentials;
  onUnauthorized?: () => boolean | void | Promise<boolean | void>;
  ky?: (url: string, options: never) => Promise<Response>;
  fetch?: (request: Request, init?: RequestInit) => Promise<Response>;
  parseJson?: (text: string) => unknown;
  stringifyJson?: (value: unknown) => string;
  parseError?: ErrorParser;
  maxBytes?: number;
}

export interface Renewal {
  result: Promise<boolean>;
  isFinished: boolean;
}

export interface HeaderCalls {
  /** A call is on the stack. */
  isRunning: boolean;
  pending: number;
  /** Attempts that wait until fewer calls are pending, each with the way to let it go on. */
  waiting: Map<Aborter, () => void>;
}

/** What sending a request needs. It knows of no entry. */
export interface Http extends Events, Timers, Host, UrlRules {
  options: HttpOptions;
  format: WireFormat;
  /** The origins that get the client's headers. */
  trustedOrigins: string[];
  /** The latest call of `onUnauthorized`. */
  renewal?: Renewal;
  renewalsFinished: number;
  /** Made at the first call of a `headers` function. */
  headerCalls?: HeaderCalls;
}
