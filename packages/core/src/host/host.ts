import { batch, type Batching } from '../store/batch';
import { schedule, type Timers } from '../time/tasks';

/** What the client knows of the page's focus and of the network. */
export interface Host {
  /** What the app said; without it, the browser is asked. */
  isFocused?: boolean;
  isOnline?: boolean;
  /** A reply has come since the browser said that it is offline, as it can behind a VPN. */
  isReachable?: boolean;
  /** Those that wait for the network. */
  onReconnect: Set<() => void>;
  /** Set once the client listens to the browser's events. */
  stopListening?: () => void;
}

export function isFocused(host: Host): boolean {
  return host.isFocused ?? globalThis.document?.visibilityState !== 'hidden';
}

export function isOnline(host: Host): boolean {
  return host.isOnline ?? (host.isReachable || globalThis.navigator?.onLine !== false);
}

/** Only the browser says so, and it may be wrong for good. So what waits for the network tries now and then. */
export const seemsOffline = (host: Host): boolean => host.isOnline === undefined && !isOnline(host);

export function resumeWaiting(host: Host & Batching): void {
  batch(host, () => host.onReconnect.forEach((resume) => host.pending.add(resume)));
}

/** Any reply disproves the browser's "offline". */
export function noteReply(host: Host & Batching & Timers): void {
  if (!seemsOffline(host)) return;
  host.isReachable = true;
  // Afterwards, or a write that is sent now could make this very reply be set aside.
  schedule(host, 0, () => resumeWaiting(host), true);
}
