/** The part of an array that another differs in: from `start`, up to `oldEnd` in the one and `end` in the other. */
export interface Run {
  start: number;
  oldEnd: number;
  end: number;
}

/** It compares references and looks inside no item, which keeps it quick on a long list. */
export function changedRun<Item>(old: Item[], next: Item[]): Run {
  let start = 0;
  let oldEnd = old.length;
  let end = next.length;
  while (start < oldEnd && start < end && old[start] === next[start]) start++;
  while (oldEnd > start && end > start && old[oldEnd - 1] === next[end - 1]) {
    oldEnd--;
    end--;
  }
  return { start, oldEnd, end };
}

/** Makes a run cover the old array's `index` too. */
function widen(run: Run, index: number): void {
  if (run.start === run.oldEnd && run.start === run.end) run.start = run.oldEnd = run.end = index;
  const more = Math.max(0, index + 1 - run.oldEnd);
  run.start = Math.min(run.start, index);
  run.oldEnd += more;
  run.end += more;
}

// Looking for more than these, one by one, costs more than going through everything once.
const MOST_SOUGHT = 16;

/** A run that also covers each place where `old` has one of `items`. */
export function cover<Item>(run: Run, old: Item[], items: Item[]): Run {
  if (items.length > MOST_SOUGHT)
    return { start: 0, oldEnd: old.length, end: old.length + run.end - run.oldEnd };
  for (const item of items)
    for (let at = old.indexOf(item); at >= 0; at = old.indexOf(item, at + 1)) widen(run, at);
  return run;
}

export function replaceRun<Item>(old: Item[], { start, oldEnd }: Run, items: Item[]): Item[] {
  return old.slice(0, start).concat(items, old.slice(oldEnd));
}
