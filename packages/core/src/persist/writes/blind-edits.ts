import { keepLatest } from '../../data/keep-latest';
import { plainError } from '../../errors/errors';
import type { ClientEvent } from '../../events/events';
import { abortable } from '../../http/abortable';
import type { Write } from '../../write/writes';
import { noteOf, readNotes, saveNotes, undoes, type Note } from './blind-notes';
import { orderOf, type Places } from './places';

const KEPT = 100;
/** Less than the step between two stored writes. */
const JUST_AFTER = 1 / 2048;

/** The edits that went without word from the store of what is ahead of them. */
export interface BlindEdits {
  /** The store did not answer for it. */
  add(write: Write): void;
  /** An attempt is about to begin. */
  noteGoing(write: Write): void;
  /** It may have reached the server, so it is too late for it to wait for anything. */
  hasGone(write: Write): boolean;
  /** Rejects if a stored write would now undo one of them, of any tab or page. `undefined` if there are none. */
  check(write: Write): Promise<void> | undefined;
}

export function trackBlindEdits({ session, byWrite, orders }: Places): BlindEdits {
  const { context, prefix } = session;
  const blind = new WeakSet<Write>();
  const gone = new Map<Write, Note>();

  function publish(note: Note, isStanding: boolean): void {
    const others = readNotes(prefix).filter((other) => JSON.stringify(other) !== JSON.stringify(note));
    // A page that closes leaves the note of what was on the wire.
    if (!session.isOver) saveNotes(prefix, isStanding ? [...others, note].slice(-KEPT) : others);
  }

  /** A note stands while an attempt is on the wire, and once the server has taken one. */
  function follow(write: Write, note: Note): void {
    const onEvent = ({ type, id }: ClientEvent): unknown =>
      type === 'retry' && id === write.id && publish(note, false);
    keepLatest(gone, write, note, KEPT);
    context.listeners.add(onEvent);
    void write.gone.then(() => {
      context.listeners.delete(onEvent);
      publish(note, !!write.confirmedAt);
    });
  }

  async function refuseIfUndoing(write: Write, own: Note): Promise<void> {
    let isUndoing = false;
    for (const [other, note] of gone) {
      if (!undoes(own, note)) continue;
      await abortable(other.gone, write.call.aborter);
      isUndoing ||= !!other.confirmedAt;
    }
    if (isUndoing || readNotes(prefix).some((note) => undoes(own, note)))
      throw plainError('not sent, because a later edit went first while the storage was silent', write);
  }

  return {
    add(write) {
      if (!write.plan.isRestored) blind.add(write);
    },
    noteGoing(write) {
      if (!blind.has(write)) return;
      const note = noteOf(write, orders.get(write)! + (byWrite.has(write) ? 0 : JUST_AFTER));
      if (!note.fields.length) return;
      if (!gone.has(write)) follow(write, note);
      publish(note, true);
    },
    hasGone: (write) => gone.has(write) && !!write.sentAt,
    check(write) {
      const item = byWrite.get(write);
      if (!item || !(gone.size || readNotes(prefix).length)) return undefined;
      return refuseIfUndoing(write, noteOf(write, orderOf(item)));
    },
  };
}
