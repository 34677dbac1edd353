import { batch } from '../store/batch';
import { edgeOf, type List } from './list';
import type { ListRead } from './list-read';
import { linkedRequest, NEXT, PREVIOUS } from './next-page';
import { edgesOf, servedPage } from './page-content';
import { claimHead, showAwaited } from './saved-list';
import type { Slot } from './slot';

/** An app that sets a page edits it, unless it puts other rows with another cursor in the place of its own. */
function isEdit({ context }: List, read: ListRead, { copy, entry, request }: Slot): boolean {
  try {
    const [before, after] = [copy!, entry!].map(
      (each) => linkedRequest(context, read, servedPage(read, each), request, NEXT)?.key,
    );
    return before === after || edgesOf(read, copy!)?.rowCount !== edgesOf(read, entry!)?.rowCount;
  } catch {
    return true;
  }
}

/** Where rows might go missing if the slot showed its entry's new data. */
function misfitOf(list: List, read: ListRead, slot: Slot): 'start' | 'end' | undefined {
  const [before, after] = [edgesOf(read, slot.copy!), edgesOf(read, slot.entry!)];
  if (!before || !after) return undefined;
  const isOpen = (side: typeof NEXT | typeof PREVIOUS): boolean =>
    slot === edgeOf(list, side) && list.step !== 'add';
  if (before.start !== after.start && !isOpen(PREVIOUS)) return 'start';
  return before.end !== after.end && !isOpen(NEXT) ? 'end' : undefined;
}

function showEntry(list: List, slot: Slot): void {
  slot.dropCopy();
  list.replaced.delete(slot);
  list.revision++;
}

/** Shows replaced pages, up to the first that does not fit. Gives what `brokenAt` should be. */
function showReplaced(list: List, read: ListRead): number | undefined {
  for (const slot of list.replaced) if (slot.isOnlySet && isEdit(list, read, slot)) showEntry(list, slot);
  // The pages of a refresh swap together.
  if (list.step === 'first' || list.step === 'walk') return undefined;
  for (const slot of [...list.replaced].sort((first, second) => first.position - second.position)) {
    const misfit = misfitOf(list, read, slot);
    if (misfit) return misfit === 'start' ? -1 : slot.position - list.slots[0]!.position;
    showEntry(list, slot);
  }
  return undefined;
}

/** Brings what the list shows up to date with the cache. It makes no request, so a render may call it. */
export function review(list: List, read: ListRead): void {
  // With no user it observes nothing, and cannot know that it is up to date.
  if (!list.needsReview && list.users.size) return;
  batch(list.context, () => {
    claimHead(list, read);
    list.brokenAt = showReplaced(list, read);
    const isGrowing = list.step === 'walk' || list.step === 'add';
    if (!isGrowing && !showAwaited(list, read)) list.brokenAt ??= list.slots.length - 1;
    list.needsReview = false;
  });
}
