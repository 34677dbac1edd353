import type { PreparedRead } from '@x/core/internal';

// A URL with `Date.now()` in it differs at each render. Each reply then causes a render that ignores it and asks
// for something new. Sound programs ignore replies too, so only a long run of them counts as a loop.

type Request = NonNullable<PreparedRead['request']>;

export const changingRead = ({ url }: Request): Error =>
  new Error(
    `Each render reads something new (${url}): keep a time, a random value or the client in state, above any <Suspense>`,
  );

/** Replies to suspended renders, of which none has been read. */
interface Run {
  replies: number;
  /** How many of them were each asked for after the one before had come. */
  rounds: number;
  repliedAt: number;
}

const MOST_REPLIES = 100;
const MOST_ROUNDS = 10;
/** A request that comes this long after the last reply was not caused by it. */
const QUIET = 5000;
/** While a person drags or scrolls, each reply may come too late to be read. */
const INPUTS = ['click', 'keydown', 'input', 'pointermove', 'wheel', 'scroll'];

/** React keeps nothing of a render that suspends, not even a client made in it. So they go by the URL's stem. */
const runs = /* @__PURE__ */ new Map<string, Run>();
const forgetRuns = (): void => runs.clear();

/** A URL without what may be an id or a time: its query or else its last segment, and each segment with a digit. */
const stemOf = ({ url }: Request): string =>
  url.replace(/\?.*|[^/?]*$/, '').replace(/[^/]+/g, (segment) => (/\d/.test(segment) ? '' : segment));

let isEcho = false;

/**
 * This tick's render is due to a change in the number of requests. If it asks for something new, the loop needs no
 * reply, and lets none through. So such a request counts as if it had been answered.
 */
export function noteEcho(): void {
  isEcho = true;
  void Promise.resolve().then(() => (isEcho = false));
}

/**
 * Call it as a suspending read asks, and what it gives at the reply, which says whether this begins to look like
 * a loop. Throws rather than go round for ever.
 */
export function countUnread(request: Request): () => boolean {
  const stem = stemOf(request);
  for (const [each, { repliedAt }] of runs) if (Math.abs(Date.now() - repliedAt) > QUIET) runs.delete(each);
  const last = runs.get(stem);
  const round = (last?.rounds ?? 0) + 1;
  if (round > MOST_ROUNDS && last!.replies >= MOST_REPLIES) {
    // A browser repeats a render that threw. On a server the next one is another visitor's.
    if (!globalThis.document) runs.delete(stem);
    throw changingRead(request);
  }
  if (round >= MOST_ROUNDS)
    for (const type of INPUTS)
      globalThis.window?.addEventListener?.(type, forgetRuns, { capture: true, passive: true, once: true });
  function noteReply(): boolean {
    const run = runs.get(stem);
    const rounds = run ? Math.max(run.rounds, Math.min(round, run.rounds + 1)) : 1;
    const replies = (run?.replies ?? 0) + 1;
    runs.set(stem, { replies, rounds, repliedAt: Date.now() });
    return replies > MOST_REPLIES / 2;
  }
  if (!isEcho) return noteReply;
  void Promise.resolve().then(noteReply);
  return () => false;
}

/** A render has come back for its reply. */
export const noteRead = (request: Request): void => void runs.delete(stemOf(request));

/** A render has come back to wait on. If a reply came in between, as when a timer outruns the server, it is steady. */
export function noteStillAwaited(request: Request, askedAt: number): void {
  // Two renders at about one millisecond may agree on the time.
  if ((runs.get(stemOf(request))?.repliedAt ?? 0) > askedAt + 1) noteRead(request);
}

const MOST_IGNORED = 50;
/** Long enough for `Date.now()` to move. */
export const NEXT_TEST = 5;

/** The same for a mounted reader, which can be put to the test: rendered once more, a sound one keeps its URL. */
export class IgnoredReplies {
  hasReply = false;
  #count = 0;
  #test: 'due' | 'begun' | undefined;
  #hasFailed = false;

  /** Whether the test is still wanted. */
  beginTest(): boolean {
    const isDue = this.#test === 'due';
    if (isDue) this.#test = 'begun';
    return isDue;
  }

  /** What to do after a commit, whose read may differ from the last one's. */
  judge(isChanged: boolean): 'move' | 'test' | 'test later' | 'stop' {
    const [hasReply, test] = [this.hasReply, this.#test];
    this.hasReply = false;
    this.#test = undefined;
    // Two renders in one millisecond agree on the time, so a passed test does not end the count.
    if (test === 'begun') {
      this.#hasFailed = isChanged;
      return isChanged ? 'stop' : 'move';
    }
    if (!hasReply && !isEcho) return 'move';
    // React itself gives up, and empties the page, after 50 echoes.
    if (isChanged) this.#count += hasReply ? 1 : 2;
    else if (hasReply) this.#count = 0;
    if (this.#count < MOST_IGNORED) return 'move';
    this.#test = 'due';
    return this.#hasFailed ? 'test later' : 'test';
  }
}
