import { report, type Context, type PreparedRead } from '@x/core/internal';
import { attemptOf, isSame, loopError, type Attempt } from './attempt';
import { LoopGuard, pauseFor } from './loop-guard';

/** The guard of one mounted reader, whose watcher asks when a commit moves it. */
export class MountedLoop {
  readonly guard = new LoopGuard();
  /** What the reader shows from the proof of a loop until it keeps to one URL. */
  error: Error | undefined;
  #last: Attempt | undefined;
  #pause: Promise<void> | undefined;
  #isHeld = false;
  #isOwnRender = false;

  constructor(
    readonly context: Context,
    readonly render: () => void,
  ) {}

  /** Whether the watcher must stay where it is for now, in place of moving to what has been committed. */
  holdsBack(request: PreparedRead['request']): boolean {
    const { guard } = this;
    const last = this.#last;
    const isOwnRender = this.#isOwnRender;
    const attempt = request && attemptOf(this.context, request);
    this.#isOwnRender = false;
    const isRepeat = !!attempt && !!last && isSame(attempt, last);
    if (!isRepeat) this.#last = attempt;

    // Only a render after a pause counts: two in one millisecond agree on a URL with the time in it.
    if (!attempt || (isRepeat && (isOwnRender || !this.#isHeld))) {
      if (!attempt || this.error) guard.reset();
      else guard.noteRender(attempt);
      this.error = undefined;
      return (this.#isHeld = false);
    }
    // One more render shows whether the URL has come to stay.
    if (this.error && !isOwnRender) this.#renderAfter(pauseFor(guard.changeTime));
    if (this.error || isRepeat) return true;

    const verdict = guard.admit(attempt);
    if (Array.isArray(verdict)) {
      report(this.context, (this.error = loopError(attempt, last!)), request);
      this.#renderAfter(pauseFor(guard.changeTime));
    } else if (verdict) this.#renderAfter(verdict);
    return (this.#isHeld = !!verdict);
  }

  #renderAfter(pause: Promise<void>): void {
    this.#pause = pause;
    void pause.then(() => {
      if (this.#pause !== pause || !this.#isHeld) return;
      this.#pause = undefined;
      this.#isOwnRender = true;
      this.render();
    });
  }
}
