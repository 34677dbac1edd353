import type { State } from '@x/core';
import { prepareRead, EntryWatcher, isSameList, type Context, type PreparedRead } from '@x/core/internal';
import { Connection, Reading } from './connection';

export type Member = Reading<PreparedRead, State>;

/** Watchers for a list of reads whose length may change. */
export interface Group {
  prepare(reads: { context: Context; given: unknown[] }[], suspends: boolean): Member[];
  /** The same list for as long as the members' clients are. */
  contextsOf(members: Member[]): Context[];
  statesOf(members: Member[], isServerRender?: boolean): State[];
  commit(members: Member[]): void;
  /** Moves the watchers to the committed reads. */
  move(): void;
  subscribe(listener: () => void): () => void;
}

const keyOf = ({ request }: Member): string | undefined => request?.key;

export function createGroup(): Group {
  let current: Member[] = [];
  let contexts: Context[] = [];
  let committedStates: State[] = [];
  let listener: (() => void) | undefined;
  // During a move React would compare with the render before, and render again. It looks for itself afterwards.
  let isMoving = false;
  const statesByMembers = new WeakMap<Member[], State[]>();
  const subscriptions = new Map<Member['connection'], () => void>();

  function resubscribe(): void {
    const wanted = new Set(listener ? current.map(({ connection }) => connection) : []);
    for (const connection of wanted)
      if (!subscriptions.has(connection))
        subscriptions.set(
          connection,
          connection.subscribe(() => isMoving || listener?.()),
        );
    for (const [connection, unsubscribe] of subscriptions) {
      if (!wanted.has(connection) && subscriptions.delete(connection)) unsubscribe();
    }
  }

  return {
    prepare(reads, suspends) {
      // A read keeps the watcher of its key wherever it moves in the list, or else that of its place.
      const free = new Set(current);
      const byKey = new Map<string | undefined, Member[]>();
      for (const member of current) byKey.set(keyOf(member), [...(byKey.get(keyOf(member)) ?? []), member]);
      const claim = (context: Context, members: Member[] = []): Member | undefined =>
        members.find((member) => member.connection.context === context && free.delete(member));
      const kept = reads.map(({ context, given }) =>
        claim(context, byKey.get(prepareRead(context, given).request?.key)),
      );
      return reads.map(({ context, given }, index) => {
        const member = kept[index] ?? claim(context, current.slice(index, index + 1));
        const connection = member?.connection ?? new Connection(context, new EntryWatcher(context, given));
        const read = connection.binding.prepare(given);
        return new Reading(connection, read, read.request, suspends);
      });
    },
    contextsOf(members) {
      const next = [...new Set(members.map(({ connection }) => connection.context))];
      return isSameList(contexts, next) ? contexts : (contexts = next);
    },
    statesOf(members, isServerRender) {
      const states = members.map((member) => (isServerRender ? member.serverState() : member.state()));
      const last = statesByMembers.get(members) ?? committedStates;
      const shown = isSameList(last, states) ? last : states;
      statesByMembers.set(members, shown);
      if (members === current) committedStates = shown;
      return shown;
    },
    commit(members) {
      current = members;
      committedStates = statesByMembers.get(members) ?? committedStates;
      for (const member of members) member.connection.committed = member;
    },
    move() {
      isMoving = true;
      for (const { connection } of current) connection.follow();
      resubscribe();
      isMoving = false;
    },
    subscribe(next) {
      listener = next;
      resubscribe();
      return () => {
        listener = undefined;
        resubscribe();
      };
    },
  };
}
