import { own } from '../../data/objects';
import { stampOf, type Fields, type Variant } from '../../records/record';
import { findRecord } from '../../records/record-cache';
import type { Entry } from '../../store/entry';
import { isRef, Linkage, type Ref } from '../document/linkage';
import type { JsonApiCache } from './cache';
import { afterWrite, outdates, type Shown, type WriteEffects } from './effects';

const WRITES_KEPT = 200;

export function rememberWrite({ lastEffects }: JsonApiCache, effects: WriteEffects): void {
  if (lastEffects.push(effects) > WRITES_KEPT) lastEffects.shift();
}

/** Whether a push or a write's reply has given a whole to-many, since a reply that has part of it was asked for. */
export function isOvertaken(cache: JsonApiCache, resources: Shown['resources'], stamp: number): boolean {
  return resources.some(([fields, narrowed]) => {
    const forAll = narrowed && isRef(fields) && findRecord(cache, fields)?.forAll;
    return (
      !!forAll &&
      Object.keys(narrowed).some(
        (name) => own(forAll.fields, name) instanceof Linkage && stampOf(forAll, name) > stamp,
      )
    );
  });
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

  get isEmpty(): boolean {
    return !this.#writes.length;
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
