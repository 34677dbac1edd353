import { keepLatest } from '../../data/keep-latest';
import { plainError } from '../../errors/errors';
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
  /** It is about to be sent. */
  noteGoing(write: Write): void;
  /** It may have reached the server, so it is too late for it to wait for anything. */
  hasGone(write: Write): boolean;
  /** Rejects if a stored write would now undo one of them, of any tab or page. `undefined` if there are none. */
  check(write: Write): Promise<void> | undefined;
}

export function trackBlindEdits({ session, byWrite, orders }: Places): BlindEdits {
  const { prefix } = session;
  const blind = new WeakSet<Write>();
  const gone = new Map<Write, Note>();
  const othersThan = ({ order }: Note): Note[] => readNotes(prefix).filter((note) => note.order !== order);

  async function refuseIfUndoing(write: Write, own: Note): Promise<void> {
    let isUndoing = false;
    for (const [other, note] of gone) {
      if (!undoes(own, note)) continue;
      await abortable(other.gone, write.call.aborter);
      isUndoing ||= !!other.mayHaveApplied;
    }
    if (isUndoing || readNotes(prefix).some((note) => undoes(own, note)))
      throw plainError('not sent, because a later edit went first while the storage was silent', write);
  }

  return {
    add(write) {
      if (write.method !== 'POST' && !write.plan.isRestored) blind.add(write);
    },
    noteGoing(write) {
      if (!blind.has(write) || gone.has(write) || session.isOver) return;
      const note = noteOf(write, orders.get(write)! + (byWrite.has(write) ? 0 : JUST_AFTER));
      keepLatest(gone, write, note, KEPT);
      saveNotes(prefix, [...readNotes(prefix), note].slice(-KEPT));
      void write.gone.then(() => write.mayHaveApplied || saveNotes(prefix, othersThan(note)));
    },
    hasGone: (write) => gone.has(write) && !!write.sentAt,
    check(write) {
      const item = byWrite.get(write);
      if (!item || write.method === 'POST' || !(gone.size || readNotes(prefix).length)) return undefined;
      return refuseIfUndoing(write, noteOf(write, orderOf(item)));
    },
  };
}
