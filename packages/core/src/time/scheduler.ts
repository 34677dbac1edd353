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
  /** Where one timer cannot serve them, awaited deadlines have one each. */
  #ownTimers = isWorkerd ? new Map<Deadline, Timer>() : undefined;
  #timer: Timer | undefined;
  #timerNumber = 0;
  /** A timer that was left running across a jump of the clock, since only its ring can tell how much time that hid. */
  #witnessNumber = 0;
  #armedFor = Infinity;
  #armedWith: unknown;
  #isStopped = false;

  constructor(onDue: (item: Deadline) => void) {
    this.#onDue = onDue;
  }

  /** The steady clock's time. Only differences between two readings mean anything. */
  now(): number {
    // The mock timers of `node:test` move `Date` to the end of a tick before they ring.
    return this.#clock.read(this.#timer && 'runAt' in Object(this.#timer) ? Infinity : this.#armedFor);
  }

  schedule(item: Deadline, delay: number): void {
    const heap = this.#heap;
    if (!(delay < Infinity) || this.#isStopped) return void (item.dueAt = Infinity);
    if (item.isAwaited && this.#ownTimers && delay <= LONGEST_DELAY) {
      const ring = (): unknown => this.#ownTimers!.delete(item) && this.#onDue(item);
      return void this.#ownTimers.set(item, setTimeout(ring, delay) as Timer);
    }
    const now = this.now();
    if (this.#clock.hasJumped) this.#leaveWitness(now);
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

  ring(timerNumber: number, time: number): void {
    const isWitness = timerNumber === this.#witnessNumber;
    // One that was started by other timers, or for another Worker request, cannot be cleared.
    if (timerNumber !== this.#timerNumber && !isWitness) return;
    const heap = this.#heap;
    const measured = this.now();
    const now = this.#clock.reach(time);
    const standsStill = !isWitness && !this.#clock.hasMoved && now > measured;
    if (standsStill) this.#ownTimers ??= new Map();
    if (standsStill || isWitness) {
      // What was scheduled after the clock lost track began later than it said.
      const first = isWitness ? timerNumber + 1 : timerNumber;
      for (const item of heap.items) if (item.timerNumber >= first) item.dueAt += now - measured;
    }
    this.#clock.hasJumped = false;
    for (let first; (first = heap.items[0]) && heap.times[0]! <= now;) {
      heap.remove(first);
      if (first.dueAt > now) heap.add(first);
      else this.#onDue(first);
    }
    this.#arm(this.now());
  }

  #leaveWitness(now: number): void {
    this.#timer?.unref?.();
    this.#timer = undefined;
    this.#witnessNumber = this.#timerNumber;
    // What looks like a jump forward may also be a timer that was dropped.
    this.#arm(now);
  }

  #arm(now: number): void {
    const { times, awaitedCount } = this.#heap;
    clearTimeout(this.#timer);
    this.#armedFor = times.length ? Math.max(now, Math.min(times[0]!, now + LONGEST_DELAY)) : Infinity;
    this.#armedWith = setTimeout;
    this.#clock.hasMoved = this.#clock.hasJumped = false;
    this.#timerNumber++;
    const start = awaitedCount ? startTimer : startIdleTimer;
    this.#timer = times.length
      ? start(this.#alarm, this.#timerNumber, this.#armedFor, this.#armedFor - now)
      : undefined;
    this.#holdWhileAwaited();
  }

  #holdWhileAwaited(): void {
    this.#alarm.strong = this.#heap.awaitedCount ? this : undefined;
    if (this.#alarm.strong) this.#timer?.ref?.();
    else this.#timer?.unref?.();
  }
}
