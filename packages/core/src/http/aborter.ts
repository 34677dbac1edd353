import { abortError, type ErrorSubject } from '../errors/errors';

/** The part of an `AbortSignal` that the client listens to. */
export interface Abortable {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Why a signal was aborted. React Native's do not say. */
export function reasonFor(signal: Abortable, subject?: ErrorSubject): unknown {
  return signal.reason === undefined ? abortError(subject) : signal.reason;
}

/** A controller and its signal in one. The platform's signal is costly in Node, so it is made only on demand. */
export class Aborter implements Abortable {
  aborted = false;
  /** Kept here, since React Native's signals have none. */
  reason: unknown;
  #controller: AbortController | undefined;
  #listeners: Set<() => void> | undefined;

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  abort(reason?: unknown): void {
    if (this.aborted) return;
    this.aborted = true;
    (this.#controller ??= new AbortController()).abort(reason);
    this.reason = reason ?? reasonFor(this.signal);
    for (const listener of this.#listeners ?? []) listener();
  }

  addEventListener(_type: 'abort', listener: () => void): void {
    (this.#listeners ??= new Set()).add(listener);
  }

  removeEventListener(_type: 'abort', listener: () => void): void {
    this.#listeners?.delete(listener);
  }
}
