import { itemsOf, withItem, withoutItem, type Few } from '../data/few';
import { ignore } from '../data/ignore';
import type { ErrorSubject } from '../errors/errors';
import { guard, type Events } from '../events/events';
import { batch } from '../store/batch';
import type { AdjustSituation } from './state';
import type { Watchable } from './types';

/**
 * A watcher with `preview` and `update` taken apart, so that a framework can check its arguments once, read
 * the state for them any number of times, and commit them later or never.
 */
export interface Binding<Prepared, Snapshot> {
  subscribe(listener: (state: Snapshot) => void): () => void;
  getSnapshot(): Snapshot;
  refresh: () => Promise<void>;
  /** Checks `(builder?, url, options?)`. Changes nothing. */
  prepare(given: readonly unknown[]): Prepared;
  stateOf(read: Prepared, adjust?: AdjustSituation): Snapshot;
  switchTo(read: Prepared): void;
}

export function toWatchable<Prepared, Snapshot>(
  binding: Binding<Prepared, Snapshot>,
): Watchable<Snapshot, unknown[]> {
  return {
    subscribe: (listener) => binding.subscribe(listener),
    getSnapshot: () => binding.getSnapshot(),
    refresh: binding.refresh,
    update: (...given) => binding.switchTo(binding.prepare(given)),
    preview: (...given) => binding.stateOf(binding.prepare(given)),
  };
}

export interface Subscriber<Snapshot> {
  listener(state: Snapshot): void;
  last: Snapshot | undefined;
}

/** What `subscribeTo` and `publish` need of a watcher. */
export interface Publisher<Snapshot> {
  subscribers: Few<Subscriber<Snapshot>>;
  getSnapshot(): Snapshot;
  subject(): ErrorSubject | undefined;
  start(): void;
  stop(): void;
}

export function subscribeTo<Snapshot>(
  events: Events,
  publisher: Publisher<Snapshot>,
  listener: (state: Snapshot) => void,
): () => void {
  if (typeof listener !== 'function') throw new TypeError('The listener must be a function');
  const subscriber: Subscriber<Snapshot> = { listener, last: undefined };
  batch(events, () => {
    const isFirst = !publisher.subscribers;
    publisher.subscribers = withItem(publisher.subscribers, subscriber);
    if (isFirst) publisher.start();
    tell(events, publisher, subscriber);
  });
  return () => {
    if (subscriber.listener === ignore) return;
    subscriber.listener = ignore;
    publisher.subscribers = withoutItem(publisher.subscribers, subscriber);
    if (!publisher.subscribers) batch(events, () => publisher.stop());
  };
}

export function publish<Snapshot>(events: Events, publisher: Publisher<Snapshot>): void {
  for (const subscriber of itemsOf(publisher.subscribers)) tell(events, publisher, subscriber);
}

// The state is read for each listener, since the one before it may have signed out.
function tell<Snapshot>(
  events: Events,
  publisher: Publisher<Snapshot>,
  subscriber: Subscriber<Snapshot>,
): void {
  const state = publisher.getSnapshot();
  if (state !== subscriber.last)
    guard(events, publisher.subject(), () => subscriber.listener((subscriber.last = state)));
}
