/** What the client knows of the page's focus and of the network. */
export interface Host {
  /** What the app said; without it, the browser is asked. */
  isFocused?: boolean;
  isOnline?: boolean;
  onReconnect: Set<() => void>;
  /** Set once the client listens to the browser's events. */
  stopListening?: () => void;
}

export function isFocused(host: Host): boolean {
  return host.isFocused ?? globalThis.document?.visibilityState !== 'hidden';
}

export function isOnline(host: Host): boolean {
  return host.isOnline ?? globalThis.navigator?.onLine !== false;
}

/** The URL of the page or worker; `undefined` outside browsers. */
export function pageUrl(): string | undefined {
  return globalThis.location?.href;
}
