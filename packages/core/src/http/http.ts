import type { Events } from '../events/events';
import type { WireFormat } from '../format/format';
import type { Host } from '../host/host';
import type { Timers } from '../time/tasks';
import type { HeaderValues } from '../url/headers';
import type { UrlRules } from '../url/request';

/** The client's options that shape every request. */
export interface HttpOptions {
  headers?: HeaderValues | (() => HeaderValues | undefined | Promise<HeaderValues | undefined>);
  credentials?: RequestCredentials;
  onUnauthorized?: () => boolean | void | Promise<boolean | void>;
  ky?: (url: string, options: never) => Promise<Response>;
  fetch?: (request: Request, init?: RequestInit) => Promise<Response>;
  parseJson?: (text: string) => unknown;
  maxBytes?: number;
}

export interface Renewal {
  result: Promise<boolean>;
  isFinished: boolean;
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
}
