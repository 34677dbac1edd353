import { schedule, type Context } from '@x/core/internal';

/** React gives way to timers after rendering for this long, so a timer that waited less found it with nothing to do. */
const RENDER_SLICE = 5;
/** A render, its commit and its effects may each be a short task of their own. */
const CALM_TURNS = 3;
const LONGEST_WAIT = 10_000;

/** Calls `run` once React has done the work that it was given, however slowly it renders. Gives a way to cancel. */
export function whenIdle(context: Context, run: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const id = requestIdleCallback(run, { timeout: LONGEST_WAIT });
    return () => cancelIdleCallback(id);
  }
  const start = performance.now();
  let last = start;
  let calmTurns = 0;
  let task = schedule(context, 1, function look(): void {
    const now = performance.now();
    calmTurns = now - last < RENDER_SLICE ? calmTurns + 1 : 0;
    last = now;
    if (calmTurns === CALM_TURNS || now - start > LONGEST_WAIT) run();
    else task = schedule(context, 1, look);
  });
  return () => context.scheduler.cancel(task);
}
