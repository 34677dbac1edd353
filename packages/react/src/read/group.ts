import type { State } from '@x/core';
import { prepareRead, EntryWatcher, isSameList, type Context, type PreparedRead } from '@x/core/internal';
import { asOnServer, keepServerViews, type ServerView } from './server-view';

export interface Member {
  context: Context;
  binding: EntryWatcher;
  read: PreparedRead;
  /** Its watcher was not on this key at the last commit. */
  isNew: boolean;
}

/** Watchers for a list of reads whose length may change. */
export interface Group {
  prepare(reads: { context: Context; given: unknown[] }[]): Member[];
  statesOf(members: Member[], isServerRender?: boolean): State[];
  switchTo(members: Member[]): void;
  subscribe(listener: () => void): () => void;
}

export function createGroup(): Group {
  let current: Member[] = [];
  let committedStates: State[] = [];
  let serverViews: ServerView[] | undefined;
  let listener: (() => void) | undefined;
  // During a move React would compare with the render before, and render again. It looks for itself afterwards.
  let isMoving = false;
  const statesByMembers = new WeakMap<Member[], State[]>();
  const subscriptions = new Map<EntryWatcher, () => void>();

  function resubscribe(): void {
    const wanted = new Set(listener ? current.map(({ binding }) => binding) : []);
    for (const binding of wanted)
      if (!subscriptions.has(binding))
        subscriptions.set(
          binding,
          binding.subscribe(() => isMoving || listener?.()),
        );
    for (const [binding, unsubscribe] of subscriptions) {
      if (!wanted.has(binding) && subscriptions.delete(binding)) unsubscribe();
    }
  }

  return {
    prepare(reads) {
      // A read keeps the watcher of its key wherever it moves in the list, or else that of its place.
      const free = new Set(current);
      const byKey = new Map<string | undefined, Member[]>();
      for (const member of current) {
        const key = member.read.request?.key;
        byKey.set(key, [...(byKey.get(key) ?? []), member]);
      }
      const claim = (context: Context, members: Member[] = []): Member | undefined =>
        members.find((member) => member.context === context && free.delete(member));
      const kept = reads.map(({ context, given }) =>
        claim(context, byKey.get(prepareRead(context, given).request?.key)),
      );
      return reads.map(({ context, given }, index) => {
        const member = kept[index] ?? claim(context, current.slice(index, index + 1));
        const binding = member?.binding ?? new EntryWatcher(context, given);
        return { context, binding, read: binding.prepare(given), isNew: !kept[index] };
      });
    },
    statesOf(members, isServerRender) {
      if (isServerRender) serverViews = [];
      const states = members.map(({ context, binding, read }) =>
        binding.stateOf(read, isServerRender ? asOnServer(context, serverViews!) : undefined),
      );
      const last = statesByMembers.get(members) ?? committedStates;
      const shown = isSameList(last, states) ? last : states;
      statesByMembers.set(members, shown);
      if (members === current) committedStates = shown;
      return shown;
    },
    switchTo(members) {
      current = members;
      committedStates = statesByMembers.get(members) ?? committedStates;
      isMoving = true;
      for (const { binding, read } of members) binding.switchTo(read);
      resubscribe();
      isMoving = false;
    },
    subscribe(next) {
      listener = next;
      resubscribe();
      keepServerViews(serverViews);
      return () => {
        listener = undefined;
        resubscribe();
      };
    },
  };
}
