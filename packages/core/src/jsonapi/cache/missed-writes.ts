import type { Fields, Variant } from '../../records/record';
import type { Entry } from '../../store/entry';
import type { Ref } from '../document/linkage';
import type { JsonApiCache } from './cache';
import { afterWrite, outdates, type Shown, type WriteEffects } from './effects';

const WRITES_KEPT = 200;

export function rememberWrite({ lastEffects }: JsonApiCache, effects: WriteEffects): void {
  if (lastEffects.push(effects) > WRITES_KEPT) lastEffects.shift();
}

/**
 * A write cannot tell what a reply that is still on its way will show, nor data that has yet to come from
 * elsewhere. So these are the writes since `stamp`, against which such data is checked when it comes.
 */
export class MissedWrites {
  readonly #writes: WriteEffects[];

  constructor(
    readonly cache: JsonApiCache,
    stamp: number,
    readonly variant: Variant,
  ) {
    this.#writes = cache.lastEffects.filter(({ at }) => at > stamp);
  }

  outdate({ url }: Entry, primary: unknown, resources: () => Shown['resources']): boolean {
    const writes = this.#writes;
    // Earlier ones may have been forgotten.
    if (!writes.length || writes.length === WRITES_KEPT) return writes.length > 0;
    const rows = (): Ref[] | undefined => (Array.isArray(primary) ? (primary as Ref[]) : undefined);
    const shown = { url, variant: this.variant, rows, resources: resources() };
    return writes.some((effects) => outdates(this.cache, effects, shown));
  }

  /** An entry's own linkage of `owner`, with these writes' changes. */
  applyTo(owner: Ref, narrowed: Fields): Fields {
    return this.#writes.reduce(
      (own, effects) => afterWrite(this.cache, effects, this.variant, owner, own),
      narrowed,
    );
  }
}
