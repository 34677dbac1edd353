import { idOf, type Members } from '../data/objects';
import type { RowNamer } from '../data/share';

/** The rows of one page. */
export interface PageRows {
  rows: unknown[];
  /** Optimistic updaters have changed the page. */
  isLayered: boolean;
}

/**
 * The rows of a list's pages, each `id` once, in a form to which a page can be added at the cost of that
 * page and one copy. A row that slid from one page to the next stays where it was first.
 */
export class RowJoiner {
  rows: unknown[] = [];
  /** Ids are unique only within a type. */
  readonly #idsByType = new Map<unknown, Set<unknown>>();

  constructor(readonly nameOf?: RowNamer) {}

  #idOf(row: unknown): unknown {
    return this.nameOf?.(row) ?? idOf(row) ?? undefined;
  }

  #idsFor(row: Members, id: unknown): Set<unknown> {
    const type = id === row.id && typeof row.type === 'string' ? row.type : undefined;
    let ids = this.#idsByType.get(type);
    if (!ids) this.#idsByType.set(type, (ids = new Set()));
    return ids;
  }

  /** Notes the row, and says whether it is the first with its id. */
  note(row: unknown): boolean {
    const id = this.#idOf(row);
    const ids = id !== undefined && this.#idsFor(row as Members, id);
    return !ids || ids.size < ids.add(id).size;
  }

  has(row: unknown): boolean {
    const id = this.#idOf(row);
    return id !== undefined && this.#idsFor(row as Members, id).has(id);
  }

  append(pages: PageRows[]): void {
    const tail: unknown[] = [];
    let keptCount = this.rows.length;
    for (const { rows, isLayered } of pages) {
      const added = rows.filter((row) => this.note(row));
      // A row that an optimistic change put at the end of every page goes to the end of the list.
      const ending: unknown[] = [];
      while (isLayered && added.length < rows.length) {
        const id = this.#idOf(tail.length ? tail.at(-1) : this.rows[keptCount - 1]);
        if (id === undefined || id !== this.#idOf(rows.at(-1 - ending.length))) break;
        ending.unshift(tail.length ? tail.pop() : this.rows[--keptCount]);
      }
      for (const row of added.concat(ending)) tail.push(row);
    }
    if (tail.length)
      this.rows = (keptCount < this.rows.length ? this.rows.slice(0, keptCount) : this.rows).concat(tail);
  }

  /** For pages that are not layered. */
  prepend(pages: PageRows[]): void {
    const front = new RowJoiner(this.nameOf);
    front.append(pages);
    let repeatCount = front.rows.filter((row) => !this.note(row)).length;
    let index = 0;
    // The repeats are near the start, where the pages overlap.
    for (; repeatCount && index < this.rows.length; index++) {
      if (front.has(this.rows[index])) repeatCount--;
      else front.rows.push(this.rows[index]);
    }
    if (front.rows.length) this.rows = front.rows.concat(index ? this.rows.slice(index) : this.rows);
  }
}
