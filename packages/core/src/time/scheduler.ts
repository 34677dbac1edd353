import { startIdleTimer, startTimer, type Alarm, type Timer } from './timer';

/** Anything with a deadline. It remembers its place in the heap, so cancelling needs no search. */
export interface Deadline {
  dueAt: number;
  /** -1 while not scheduled. */
  heapIndex: number;
  /** Someone waits for it, so it keeps the client, and a Node process, alive. */
  isAwaited?: boolean;
}

const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * One timer for any number of deadlines, in a binary heap. A class, because code that was optimized for one
 * client's closures is thrown away with that client.
 */
export class Scheduler {
  readonly #heap: Deadline[] = [];
  /** What the heap is ordered by. A deadline that was put off keeps its place until this time comes. */
  readonly #times: number[] = [];
  readonly #alarm: Alarm = { weak: new WeakRef(this) };
  readonly #onDue: (item: Deadline) => void;
  #timer: Timer | undefined;
  #armedFor = Infinity;
  #awaited = 0;
  #isStopped = false;

  constructor(onDue: (item: Deadline) => void) {
    this.#onDue = onDue;
  }

  schedule(item: Deadline, delay: number): void {
    item.dueAt = delay < Infinity ? Date.now() + delay : Infinity;
    if (item.heapIndex >= 0 && item.dueAt >= this.#times[item.heapIndex]!) return;
    this.#remove(item);
    this.#add(item);
    this.#arm();
  }

  cancel(item: Deadline | undefined): void {
    if (!item || item.heapIndex < 0) return;
    this.#remove(item);
    this.#arm();
  }

  stop(): void {
    this.#isStopped = true;
    while (this.#heap.length) this.#remove(this.#heap.at(-1)!);
    this.#arm();
  }

  ring(): void {
    // The timer is believed over the wall clock, which may have been set back.
    const now = Math.max(Date.now(), this.#armedFor);
    for (let first; (first = this.#heap[0]) && this.#times[0]! <= now;) {
      this.#remove(first);
      if (first.dueAt > now) this.#add(first);
      else this.#onDue(first);
    }
    this.#armedFor = Infinity;
    this.#arm();
  }

  #place(item: Deadline, time: number, index: number): void {
    this.#heap[index] = item;
    this.#times[index] = time;
    item.heapIndex = index;
  }

  #settle(item: Deadline, time: number, index: number): void {
    const heap = this.#heap;
    const times = this.#times;
    for (let parent; index && times[(parent = (index - 1) >> 1)]! > time; index = parent) {
      this.#place(heap[parent]!, times[parent]!, index);
    }
    for (let child; (child = index * 2 + 1) < heap.length; index = child) {
      if (child + 1 < heap.length && times[child + 1]! < times[child]!) child++;
      if (times[child]! >= time) break;
      this.#place(heap[child]!, times[child]!, index);
    }
    this.#place(item, time, index);
  }

  #add(item: Deadline): void {
    if (item.dueAt === Infinity || this.#isStopped) return;
    if (item.isAwaited) this.#awaited++;
    this.#settle(item, item.dueAt, this.#heap.push(item) - 1);
  }

  #remove(item: Deadline): void {
    if (item.heapIndex < 0) return;
    const last = this.#heap.pop()!;
    const time = this.#times.pop()!;
    if (last !== item) this.#settle(last, time, item.heapIndex);
    item.heapIndex = -1;
    if (item.isAwaited) this.#awaited--;
  }

  // A timer that rings too early costs less than setting it anew, so it only ever moves forward.
  #arm(): void {
    const first = this.#times[0] ?? Infinity;
    const isEmpty = !this.#heap.length;
    const alarm = this.#alarm;
    const strong = this.#awaited ? this : undefined;
    if (isEmpty || first < this.#armedFor) {
      clearTimeout(this.#timer);
      const now = Date.now();
      this.#armedFor = isEmpty ? Infinity : Math.min(first, now + LONGEST_DELAY);
      this.#timer = isEmpty
        ? undefined
        : (strong ? startTimer : startIdleTimer)(alarm, Math.max(0, this.#armedFor - now));
    } else if (strong === alarm.strong) {
      return;
    }
    alarm.strong = strong;
    if (strong) this.#timer?.ref?.();
    else this.#timer?.unref?.();
  }
}
