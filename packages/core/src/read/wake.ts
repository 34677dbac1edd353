import { itemsOf } from '../data/few';
import { isFocused, isOnline, resumeWaiting } from '../host/host';
import { batch } from '../store/batch';
import type { Reads } from './reads';

/** Tells watchers and waiting writes that the focus or the network is back. Offline, a refetch could only fail. */
export function wake(reads: Reads, signal: 'refetchOnFocus' | 'refetchOnReconnect'): void {
  if (!isOnline(reads) || (signal === 'refetchOnFocus' && !isFocused(reads))) return;
  batch(reads, () => {
    if (signal === 'refetchOnReconnect') resumeWaiting(reads);
    for (const entry of reads.entries.values()) {
      for (const observer of itemsOf(entry.observers)) observer.wake(signal);
    }
  });
}

/** Called on first need, since a global listener would keep an idle client from being collected. */
export function listenToBrowser(reads: Reads): void {
  if (reads.stopListening || reads.isDisposed) return;
  const onFocus = (): void => wake(reads, 'refetchOnFocus');
  const onOnline = (): void => wake(reads, 'refetchOnReconnect');
  const onOffline = (): void => void (reads.isReachable = false);
  const change = (method: 'addEventListener' | 'removeEventListener'): void => {
    globalThis.document?.[method]('visibilitychange', onFocus);
    globalThis[method]?.('focus', onFocus);
    globalThis[method]?.('online', onOnline);
    globalThis[method]?.('offline', onOffline);
  };
  change('addEventListener');
  reads.stopListening = () => change('removeEventListener');
}
