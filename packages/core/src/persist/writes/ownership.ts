import { ignore } from '../../data/ignore';
import { randomId } from '../../data/random-id';
import { openChannel } from '../../tabs/channel';

/** Which tab sends which stored write. A client holds a Web Lock while it has writes, and each names that lock. */
export interface Ownership {
  /** Takes this client's lock if need be, and gives its name. */
  claim(): string;
  release(): void;
  /** Tells the other tabs the stamp of a write that is being stored, negative for version 2, or 0 when one has left. */
  tell(order: number): void;
  /** Runs `adopt` while no other tab does, with a way to find the owners that are still there. */
  inTurn(adopt: (findLiving: () => Promise<Set<string | undefined>>) => Promise<void>): Promise<void>;
  stop(): void;
}

export interface OwnershipListeners {
  /** Another client has let go of its lock. */
  onOwnerGone(): void;
  /** Another client called `tell`. */
  onNews(order: number): void;
}

/** `undefined` without Web Locks. */
export function trackOwnership(
  prefix: string,
  { onOwnerGone, onNews }: OwnershipListeners,
): Ownership | undefined {
  const locks = globalThis.navigator?.locks;
  if (!locks) return undefined;
  const ownerPrefix = `${prefix}owner:`;
  const watched = new Set<string>();
  const stopping = new AbortController();
  // Nothing else would tell a tab that opened earlier whose leaving to wait for.
  const channel = openChannel(ownerPrefix, (news) =>
    Number.isFinite(news) ? onNews(news as number) : watch(news),
  );
  let held: { name: string; release(): void } | undefined;

  function watch(name: unknown): void {
    if (typeof name !== 'string' || !name.startsWith(ownerPrefix) || name === held?.name || watched.has(name))
      return;
    watched.add(name);
    // Shared, so that one who waits is never taken for the owner.
    locks.request(name, { mode: 'shared', signal: stopping.signal }, ignore).then(() => {
      watched.delete(name);
      onOwnerGone();
    }, ignore);
  }

  async function findLiving(): Promise<Set<string | undefined>> {
    const { held = [], pending = [] } = await locks.query();
    const names = [...held, ...pending].flatMap(({ name, mode }) =>
      name && mode === 'exclusive' ? name : [],
    );
    names.forEach(watch);
    return new Set(names);
  }

  function release(): void {
    held?.release();
    held = undefined;
  }

  return {
    claim() {
      if (held) return held.name;
      const name = ownerPrefix + randomId();
      const released = new Promise<void>((resolve) => (held = { name, release: resolve }));
      const hold = (): Promise<void> => {
        if (!stopping.signal.aborted) channel?.post(name);
        return released;
      };
      locks.request(name, hold).catch(ignore);
      return name;
    },
    release,
    tell(order) {
      if (!stopping.signal.aborted) channel?.post(order);
    },
    async inTurn(adopt) {
      let hasTurn = false;
      try {
        await locks.request(`${prefix}adoption`, () => ((hasTurn = true), adopt(findLiving)));
      } catch (error) {
        if (hasTurn) throw error;
        // Locks are refused here, as in a sandboxed frame. Sending twice is better than never.
        await adopt(async () => new Set());
      }
    },
    stop() {
      stopping.abort();
      channel?.close();
      release();
    },
  };
}
