import { isSame, type Attempt } from './attempt';

/** Rounds that cost a request. One proves nothing: its reader may just have left the page. */
const FREE_ROUNDS = 3;
/**
 * The milliseconds for which each further round is left alone. The first needs no timer, so a sound reader hardly
 * notices. The later ones let a clock move, and outlast the gaps between a timer's or a person's changes.
 */
const PAUSES = [0, 4, 16, 64, 250, 1000];
/** A render that comes later than this after a wake has another cause. At most the last pause, or a slow timer passes for a loop. */
const PROMPT = 1000;
/**
 * A time in whole seconds passes the first pauses, and yet loops while replies take over a second. So after this
 * many such rounds, three pauses are each as long as a round.
 */
const SLOW_ROUNDS = 8;
/** React may try one render several times within this. */
const BURST = 150;

// Taken before a test can fake them, as React's scheduler does. A pause that never ended would hang a sound reader.
const real = /* @__PURE__ */ (() => ({ setTimeout, clock: globalThis.performance ?? Date }))();

export const pauseFor = (time: number): Promise<void> =>
  new Promise((resolve) => (time ? (0, real.setTimeout)(resolve, time) : resolve()));

interface Pause {
  startedAt: number;
  attempts: Attempt[];
  over: Promise<void>;
}

/**
 * Ends the loop in which a reply wakes a render that ignores it and asks for something new. A sound reader can do
 * that by chance, so after a few such rounds it is put to the test: its request is held back, and it is woken with
 * no news. If it wants the same again, the request goes. If it wants something new after each wake, and nothing
 * in between, then only the wakes drive it.
 */
export class LoopGuard {
  rounds = 0;
  /** After a proof: a pause in which that loop's URL would change. */
  changeTime = 0;
  #slowRounds = 0;
  #latest: Attempt | undefined;
  #latestAt = 0;
  /** What the render that was woken last should want. */
  #expected: Attempt | undefined;
  #hasClockMoved = false;
  #isWoken = false;
  #wokenAt = 0;
  #pause: Pause | undefined;
  /** Held back, and since woken. */
  #tested: Attempt[] = [];
  #lastTested: Attempt[] = [];

  get isTesting(): boolean {
    return this.rounds >= FREE_ROUNDS;
  }

  /** React has been given a reason to render. */
  noteWake(): void {
    this.#expected = this.#latest;
    this.#hasClockMoved = Date.now() !== this.#latest?.at;
    this.#isWoken = true;
    this.#wokenAt = real.clock.now();
  }

  /** A render wants this, whether or not it has to ask. */
  noteRender(attempt: Attempt): void {
    const expected = this.#expected;
    if (!expected || !isSame(attempt, expected)) return;
    if (this.#slowRounds >= SLOW_ROUNDS) this.#slowRounds = 0;
    this.#isWoken = false;
    // Within one millisecond, a URL with the time in it is the same too.
    if (this.#hasClockMoved) this.reset();
    else this.rounds = Math.min(this.rounds, FREE_ROUNDS);
  }

  /** Nothing is going round. */
  reset(): void {
    this.rounds = 0;
    this.#isWoken = false;
    this.#expected = undefined;
  }

  /** Nothing if the request may go. Otherwise a wait after which to render again, or the proof of a loop. */
  admit(attempt: Attempt): Promise<void> | Attempt[] | undefined {
    const isIt = (other: Attempt): boolean => isSame(other, attempt);
    if (this.#tested.some(isIt)) return undefined;
    if (this.#pause?.attempts.some(isIt)) return this.#pause.over;
    const now = real.clock.now();
    const gap = now - this.#latestAt;
    [this.#latest, this.#latestAt] = [attempt, now];
    if (this.#pause) {
      // Something else is changing the URL.
      if (now - this.#pause.startedAt > BURST) this.#startOver();
    } else if (now - this.#wokenAt >= PROMPT) this.reset();
    else if (this.#isWoken) this.rounds++;
    this.#slowRounds = this.#isWoken && gap >= PROMPT ? this.#slowRounds + 1 : 0;
    this.#isWoken = false;
    const isSlow = this.#slowRounds >= SLOW_ROUNDS;
    if (isSlow) this.rounds = Math.max(this.rounds, FREE_ROUNDS + PAUSES.length - 3);

    if (!this.isTesting) return void (this.#tested = []);
    const time = PAUSES[this.rounds - FREE_ROUNDS];
    if (time === undefined) {
      this.#startOver();
      this.changeTime = isSlow ? gap : PAUSES[1]!;
      return this.#lastTested;
    }
    const pause: Pause = (this.#pause ??= {
      startedAt: now,
      attempts: [],
      over: pauseFor(isSlow ? gap : time).then(() => this.#end(pause)),
    });
    pause.attempts.push(attempt);
    return pause.over;
  }

  #startOver(): void {
    this.rounds = FREE_ROUNDS;
    this.#pause = undefined;
    this.#tested = [];
  }

  #end(pause: Pause): void {
    this.#tested.push(...pause.attempts);
    if (pause !== this.#pause) return;
    this.#pause = undefined;
    this.#lastTested = pause.attempts;
    this.noteWake();
  }
}
