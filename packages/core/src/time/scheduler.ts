import { weakly } from '../data/weakly';
import { DeadlineHeap, type Deadline } from './deadline-heap';
import { SteadyClock } from './steady-clock';
import { startIdleTimer, startTimer, type Alarm, type Timer } from './timer';

const LONGEST_DELAY = 2 ** 31 - 1;

/** There a timer ends with the request that started it, so requests that share a client cannot share one. */
const isWorkerd = /* @__PURE__ */ (() => globalThis.navigator?.userAgent === 'Cloudflare-Workers')();

/**
 * One timer for any number of deadlines. A class, because code that was optimized for one client's closures
 * is thrown away with that client.
 */
export class Scheduler {
  readonly #heap = new DeadlineHeap();
  readonly #clock = new SteadyClock();
  readonly #alarm: Alarm = { weak: weakly(this) };
  readonly #onDue: (item: Deadline) => void;
  readonly #ownTimers = isWorkerd ? new Map<Deadline, Timer>() : undefined;
  #timer: Timer | undefined;
  #timerNumber = 0;
  #armedFor = Infinity;
  #armedWith: unknown;
  #isStopped = false;

  constructor(onDue: (item: Deadline) => void) {
    this.#onDue = onDue;
  }

  /** The steady clock's time. Only differences between two readings mean anything. */
  now(): number {
    return this.#clock.read(this.#armedFor);
  }

  schedule(item: Deadline, delay: number): void {
    const heap = this.#heap;
    if (!(delay < Infinity) || this.#isStopped) return void (item.dueAt = Infinity);
    if (item.isAwaited && this.#ownTimers) {
      const ring = (): unknown => this.#ownTimers!.delete(item) && this.#onDue(item);
      return void this.#ownTimers.set(item, setTimeout(ring, Math.min(delay, LONGEST_DELAY)) as Timer);
    }
    const now = this.now();
    item.dueAt = now + Math.floor(delay);
    item.timerNumber = this.#timerNumber;
    if (item.heapIndex < 0 || item.dueAt < heap.times[item.heapIndex]!) {
      heap.remove(item);
      heap.add(item);
    }
    // Hosts drop timers without a word: a server when a request ends, a test when it swaps its fakes.
    // So whoever waits gets a new one, unless the clock cannot tell how much of the old one has run.
    const mayBeDropped =
      now > this.#armedFor || this.#armedWith !== setTimeout || (item.isAwaited && this.#clock.hasMoved);
    // A timer that rings too early costs less than setting it anew, so it is never put off.
    if (mayBeDropped || item.dueAt < this.#armedFor) this.#arm(now);
    else if (item.isAwaited) this.#holdWhileAwaited();
  }

  cancel(item: Deadline | undefined): void {
    if (!item) return;
    const own = this.#ownTimers?.get(item);
    if (this.#ownTimers?.delete(item)) clearTimeout(own);
    if (item.heapIndex < 0) return;
    this.#heap.remove(item);
    if (this.#heap.items.length) this.#holdWhileAwaited();
    else this.#arm(0);
  }

  stop(): void {
    this.#isStopped = true;
    for (const item of [...(this.#ownTimers?.keys() ?? []), ...this.#heap.items].reverse()) this.cancel(item);
  }

  ring(timerNumber: number): void {
    // One that was started by other timers, or for another Worker request, cannot be cleared.
    if (timerNumber !== this.#timerNumber) return;
    const heap = this.#heap;
    const measured = this.now();
    const now = this.#clock.reach(this.#armedFor);
    // Under a clock that stands still, what was scheduled while the timer ran may have begun only just now.
    if (!this.#clock.hasMoved) {
      for (const item of heap.items) if (item.timerNumber === timerNumber) item.dueAt += now - measured;
    }
    for (let first; (first = heap.items[0]) && heap.times[0]! <= now;) {
      heap.remove(first);
      if (first.dueAt > now) heap.add(first);
      else this.#onDue(first);
    }
    this.#arm(this.now());
  }

  #arm(now: number): void {
    const { times, awaitedCount } = this.#heap;
    clearTimeout(this.#timer);
    this.#armedFor = times.length ? Math.max(now, Math.min(times[0]!, now + LONGEST_DELAY)) : Infinity;
    this.#armedWith = setTimeout;
    this.#clock.hasMoved = false;
    this.#timerNumber++;
    this.#timer = times.length
      ? (awaitedCount ? startTimer : startIdleTimer)(this.#alarm, this.#timerNumber, this.#armedFor - now)
      : undefined;
    this.#holdWhileAwaited();
  }

  #holdWhileAwaited(): void {
    this.#alarm.strong = this.#heap.awaitedCount ? this : undefined;
    if (this.#alarm.strong) this.#timer?.ref?.();
    else this.#timer?.unref?.();
  }
}
