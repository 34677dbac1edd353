import { report, schedule, type Binding, type Context, type PreparedRead } from '@x/core/internal';
import { asOnServer, keepServerViews, type ServerView } from '../provider/server-view';
import { changingRead, IgnoredReplies, NEXT_TEST } from './changing-reads';
import { Tracked, type Reader } from './tracked-state';

export interface Fetching {
  fetching: boolean;
}

type Action = (...given: unknown[]) => unknown;

/** The functions of a state that act on its watcher's URL. */
const ACTIONS: PropertyKey[] = ['refresh', 'loadMore', 'loadEarlier', 'reset'];

/** What a component keeps between renders for one watcher. */
export class Connection<Prepared, State extends Fetching> implements Reader<State> {
  readonly fieldsRead: (keyof State)[] = [];
  /** Of the render that committed last. The watcher may not have moved there yet. */
  committed: Reading<Prepared, State> | undefined;
  serverViews: ServerView[] | undefined;
  /** A component that has committed is subscribed, unless React keeps it hidden. */
  isSubscribed = false;
  /** The key on which a suspending hook last committed. */
  suspendedKey: string | undefined;
  /** The last render that `follow` was called for. */
  #followed: Reading<Prepared, State> | undefined;
  /** Made when the read first changes. */
  #ignored: IgnoredReplies | undefined;
  #isLoopReported = false;
  #onChange: (() => void) | undefined;
  #isMoving = false;
  #actions: Record<PropertyKey, Action> | undefined;

  constructor(
    readonly context: Context,
    readonly binding: Binding<Prepared, State>,
  ) {}

  readonly subscribe = (onChange: () => void): (() => void) => {
    // During a move React would compare with the render before, and render again. It looks for itself afterwards.
    const unsubscribe = this.binding.subscribe(({ fetching }) => {
      if (this.#isMoving) return;
      if (this.#ignored && !fetching) this.#ignored.hasReply = true;
      onChange();
    });
    this.#onChange = onChange;
    this.isSubscribed = true;
    keepServerViews(this.context, this.serverViews);
    return () => {
      this.isSubscribed = false;
      unsubscribe();
    };
  };

  /** After each commit: moves the watcher to its read, unless each render has another. */
  follow(): void {
    const [last, next] = [this.#followed, (this.#followed = this.committed)];
    const isChanged = !!last && last.request?.key !== next?.request?.key;
    if (isChanged) this.#ignored ??= new IgnoredReplies();
    const verdict = this.#ignored?.judge(isChanged) ?? 'move';
    if (verdict === 'move' || !this.isSubscribed || !next?.request) return this.#move();
    const test = (): void => {
      if (!this.isSubscribed || !this.#ignored!.beginTest()) return;
      this.committed!.forget();
      this.#onChange!();
    };
    if (verdict === 'test') void Promise.resolve().then(test);
    else if (verdict === 'test later') schedule(this.context, NEXT_TEST, test);
    else if (!this.#isLoopReported) {
      this.#isLoopReported = true;
      report(this.context, changingRead(next.request), next.request);
    }
  }

  #move(): void {
    if (!this.committed) return;
    this.#isMoving = true;
    this.binding.switchTo(this.committed.read);
    this.#isMoving = false;
  }

  present(field: keyof State, value: unknown): unknown {
    if (typeof value !== 'function' || !ACTIONS.includes(field)) return value;
    // A child's effects run before the one that moves the watcher, and would act on the URL before.
    return ((this.#actions ??= {})[field as PropertyKey] ??= (...given) => (this.#move(), value(...given)));
  }
}

/** One render's read, and the state that it shows. A render that React throws away leaves no trace. */
export class Reading<Prepared, State extends Fetching> {
  #tracked: Tracked<State> | undefined;
  #serverState: State | undefined;
  /** The client's last `clear()` before this render. */
  readonly clearedAt: number;

  constructor(
    readonly connection: Connection<Prepared, State>,
    readonly read: Prepared,
    readonly request: PreparedRead['request'],
    readonly suspends: boolean,
  ) {
    this.clearedAt = connection.context.clearedAt;
  }

  /** What it last showed, for a look that must not count as the component's. */
  get untracked(): State {
    return this.#tracked!.state;
  }

  state(): State {
    return this.#show(this.connection.binding.stateOf(this.read));
  }

  /** Makes its state a new object, which React takes for a reason to render. */
  forget(): void {
    this.#tracked = new Tracked(this.untracked, this.connection);
  }

  serverState(): State {
    const { connection } = this;
    return (this.#serverState ??= this.#show(
      connection.binding.stateOf(
        this.read,
        asOnServer(connection.context, (connection.serverViews = []), this.suspends),
      ),
    ));
  }

  #show(state: State): State {
    const { committed } = this.connection;
    const last = committed && committed.#tracked;
    this.#tracked =
      this.#tracked?.advance(state) ?? (last?.state === state ? last : new Tracked(state, this.connection));
    return this.#tracked.proxy;
  }
}
