import { loopError, mayRepeat, type Attempt } from './attempt';

// A server renders many pages at once, so one guard cannot serve. It needs no test either: no state changes there,
// so a component that ignores the reply that woke it is in a loop.

/** What a render waited for. */
export interface AwaitedRead {
  attempt?: Attempt;
  /** It has been answered, and no render has come back for it. */
  isUnread?: boolean;
}

const MOST_ROUNDS = 3;
/** By React's callback, which on a server is the same each time that one component waits. */
const tasks = /* @__PURE__ */ new WeakMap<object, { waits: AwaitedRead[]; rounds: number }>();
let culprit: Attempt | undefined;

/** Call it when React asks to be woken by `retry`. In a loop it calls `retry` itself, and gives `true`. */
export function endsServerLoop(retry: () => void, waits: AwaitedRead[]): boolean {
  const task = tasks.get(retry);
  const ignored = task?.waits.find(({ isUnread }) => isUnread);
  const rounds = (task?.rounds ?? 0) + (ignored ? 1 : 0);
  tasks.set(retry, { waits, rounds });
  if (!ignored || rounds < MOST_ROUNDS) return false;
  // Only a render can throw to a boundary. React runs this one before it turns to another page.
  culprit = ignored.attempt;
  void Promise.resolve().then(() => (culprit = undefined));
  retry();
  return true;
}

/** The error for a render that would wait for these, if it is the one that `endsServerLoop` has just retried. */
export function serverLoopError(waits: AwaitedRead[]): Error | undefined {
  const last = culprit;
  const next = last && waits.find(({ attempt }) => attempt && mayRepeat(attempt, last))?.attempt;
  if (!next) return undefined;
  culprit = undefined;
  return loopError(next, last);
}
