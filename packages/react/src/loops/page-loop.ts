import type { Context } from '@x/core/internal';
import { loopError, mayRepeat, type Attempt } from './attempt';
import { whenIdle } from './idle';
import { LoopGuard } from './loop-guard';

/** React keeps nothing of a render that suspends, not even a client made in it. So a page has one guard for them all. */
export const pageGuard = /* @__PURE__ */ new LoopGuard();

/** What a loop last wanted, while the renders that go on with it are to throw. */
let culprits: Attempt[] = [];
let hasThrownBefore = false;

/** What keeps a suspending render from asking: a pause, the error that ends a loop, or nothing. */
export function checkForLoop(context: Context, attempt: Attempt): Promise<void> | Error | undefined {
  const last = culprits.find((culprit) => mayRepeat(attempt, culprit));
  if (last) return loopError(attempt, last);
  const verdict = pageGuard.admit(attempt);
  if (!verdict) hasThrownBefore = false;
  if (!Array.isArray(verdict)) return verdict;

  culprits = verdict;
  const acquit = (): unknown => culprits === verdict && (culprits = []);
  // React repeats a render that threw, in a later task if it is slow. But by then a new client may be the next
  // test's, so its error lasts that long only if a brief one has failed to end the loop.
  if (hasThrownBefore || verdict.some(({ client }) => client === attempt.client)) whenIdle(context, acquit);
  else void Promise.resolve().then(acquit);
  hasThrownBefore = true;
  return checkForLoop(context, attempt);
}

/** A provider has committed, so its client is not lost. */
export function forgetLoop(): void {
  culprits = [];
  pageGuard.reset();
}
