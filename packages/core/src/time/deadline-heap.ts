/** Anything with a deadline. It remembers its place in the heap, so cancelling needs no search. */
export interface Deadline {
  /** On the steady clock. */
  dueAt: number;
  /** -1 while not scheduled. */
  heapIndex: number;
  /** The number of the timer that was running when it was scheduled. */
  timerNumber: number;
  /** Someone waits for it, so it keeps the client, and a Node process, alive. */
  isAwaited?: boolean;
}

/** Deadlines in a binary heap, the earliest first. */
export class DeadlineHeap {
  readonly items: Deadline[] = [];
  /** What it is ordered by. A deadline that was put off keeps its place until this time comes. */
  readonly times: number[] = [];
  awaitedCount = 0;

  add(item: Deadline): void {
    if (item.dueAt === Infinity) return;
    if (item.isAwaited) this.awaitedCount++;
    this.#settle(item, item.dueAt, this.items.push(item) - 1);
  }

  remove(item: Deadline): void {
    if (item.heapIndex < 0) return;
    const last = this.items.pop()!;
    const time = this.times.pop()!;
    if (last !== item) this.#settle(last, time, item.heapIndex);
    item.heapIndex = -1;
    if (item.isAwaited) this.awaitedCount--;
  }

  #place(item: Deadline, time: number, index: number): void {
    this.items[index] = item;
    this.times[index] = time;
    item.heapIndex = index;
  }

  #settle(item: Deadline, time: number, index: number): void {
    const { items, times } = this;
    for (let parent; index && times[(parent = (index - 1) >> 1)]! > time; index = parent) {
      this.#place(items[parent]!, times[parent]!, index);
    }
    for (let child; (child = index * 2 + 1) < items.length; index = child) {
      if (child + 1 < items.length && times[child + 1]! < times[child]!) child++;
      if (times[child]! >= time) break;
      this.#place(items[child]!, times[child]!, index);
    }
    this.#place(item, time, index);
  }
}
