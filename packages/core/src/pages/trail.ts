import type { Direction } from './next-page';

/** A page's request, as it is remembered and saved. The method and headers are the list's. `json` is the body's text from `stringifyJson`. */
export type PageAddress = string | { url: string; body: unknown; json?: string };

/** How many dropped pages on each side are all remembered. */
const RECENT = 64;

const isMilestone = (position: number): boolean =>
  !position || Number.isInteger(Math.log2(Math.abs(position)));

/** What a list remembers of the pages that `maxPages` dropped, by their position. */
export class Trail {
  /** Only those that no link leads back to. */
  readonly addresses = new Map<number, PageAddress>();
  /** The recent ones and ever fewer of the rest, so that memory stays flat and a loop of any length is found. */
  readonly #visited = new Map<number, { key: string; end: string | undefined }>();

  /** `side` is the end of the list that it fell from. */
  add(position: number, side: Direction, key: string, end: string | undefined, address?: PageAddress): void {
    if (address) this.addresses.set(position, address);
    else this.addresses.delete(position);
    this.#visited.set(position, { key, end });
    const old = position + side * RECENT;
    if (!isMilestone(old)) this.#visited.delete(old);
  }

  /** How the page at `position` ended when it was dropped. */
  endAt(position: number): string | undefined {
    return this.#visited.get(position)?.end;
  }

  /** Whether a step from `position` to the page `key` would lead to one that lies behind. */
  isBehind(key: string, position: number, direction: Direction): boolean {
    for (const [place, page] of this.#visited)
      if (page.key === key && (position - place) * direction > 0) return true;
    return false;
  }

  /** The page is in the list again. */
  forget(position: number): void {
    this.addresses.delete(position);
    this.#visited.delete(position);
  }
}
