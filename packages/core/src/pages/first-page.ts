import type { Context } from '../client/context';
import type { PreparedRead } from '../read/prepared-read';
import { EntryWatcher } from '../read/watcher';
import { sentBodyOf } from '../url/request';
import type { List } from './list';
import type { PageRequest } from './next-page';

/** A reader's reads of the page that its URL names, and of the earliest page kept where that is another. */
export interface FirstReads {
  head: PreparedRead;
  earliest?: PreparedRead;
}

/** The earliest page kept, unless that is the head. */
function otherFirstPage(list: List | undefined): PageRequest | undefined {
  const request = list?.isEnded ? undefined : list?.slots[0]!.request;
  return request?.key === list?.key ? undefined : request;
}

function argumentsFor({ builder, given }: PreparedRead, request: PageRequest): unknown[] {
  const { sentUrl, headers } = request;
  const body = sentBodyOf(request);
  const options = { ...(given[2] as object), body, headers, params: undefined, placeholder: undefined };
  return [builder, sentUrl, { ...options, keepPrevious: false, debounce: undefined }];
}

/**
 * Ordinary watchers decide when a list asks the server: on arrival, by poll, on focus. The list follows
 * any request for its first page. That is the head, or while the head is muted, the earliest page kept.
 */
export class FirstPage {
  readonly head: EntryWatcher;
  /** The list that the reader is subscribed to. */
  list: List | undefined;
  #earliest: EntryWatcher | undefined;
  #earliestKey: string | undefined;
  #leaveEarliest: (() => void) | undefined;
  /** The list that the reader has had its say on, which a page that comes to be first need not repeat. */
  #arrivedAt: List | undefined;

  constructor(
    readonly context: Context,
    given: readonly unknown[],
    readonly listener: () => void,
  ) {
    this.head = new EntryWatcher(context, given, () => !!otherFirstPage(this.list));
  }

  /** The watcher for the list's first page, with its read. */
  of(reads: FirstReads, list: List | undefined): [EntryWatcher, PreparedRead] {
    const request = otherFirstPage(list);
    if (!request) return [this.head, reads.head];
    if (reads.earliest?.request!.key !== request.key) {
      const given = argumentsFor(reads.head, request);
      const isMuted = (): boolean => otherFirstPage(this.list)?.key !== this.#earliestKey;
      this.#earliest ??= new EntryWatcher(this.context, given, isMuted);
      reads.earliest = this.#earliest.prepare(given);
      reads.earliest.isAnswered = list === this.#arrivedAt && request.key !== this.#earliestKey;
    }
    return [this.#earliest!, reads.earliest];
  }

  /** Watches the page that is first in `list` now. Call it inside a batch. */
  follow(reads: FirstReads): void {
    const { list } = this;
    const [watcher, read] = this.of(reads, list);
    this.#arrivedAt = list;
    if (watcher !== this.head) {
      this.#earliestKey = read.request!.key;
      watcher.switchTo(read);
      if (this.#leaveEarliest) return;
      this.#leaveEarliest = watcher.subscribe(this.listener);
    } else {
      if (!this.#leaveEarliest) return;
      this.#leaveEarliest();
      this.#leaveEarliest = this.#earliest = this.#earliestKey = reads.earliest = undefined;
    }
    // Its poll stops, or starts again.
    this.context.pending.add(this.head);
  }
}
