import { ignore } from '../../data/ignore';
import { nextStamp } from '../../time/stamps';
import { schedule } from '../../time/tasks';
import { writesOf } from '../keys';
import { foreignWrites, type Found } from './adopt';
import { foreignPlaces, type Places } from './places';

/** A store that is slow to open may hold an older edit, which would arrive last and win. */
const LONG_PATIENCE = 30_000;

/**
 * Gives the stored writes that this client does not send, as they were at some time after the stamp `since`.
 * It gives nothing if the store fails, or is silent for longer than the caller waits.
 */
export type Survey = (since: number, isPatient: boolean) => Promise<Found[] | undefined>;

export function createSurvey(places: Places): Survey {
  const { context, access, prefix } = places.session;
  /** It serves every write that was called before it began. */
  let latest: { at: number; reading: Promise<Found[]> } | undefined;
  let known: Found[] = [];
  /** A long wait was in vain, so no write waits again until the store has answered. */
  let isSilent = false;

  async function read(): Promise<Found[]> {
    const keys = foreignPlaces(places, await access.keys(writesOf(prefix))).map(({ key }) => key);
    // They may hold files, so they are read again only once the queue has moved.
    const isSame = known.length === keys.length && known.every(({ key }, index) => key === keys[index]);
    if (!isSame) known = keys.length ? foreignWrites(places, await access.get(keys)) : [];
    isSilent = false;
    return known;
  }

  function waitLong(reading: Promise<Found[]>): Promise<Found[] | undefined> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        isSilent = true;
        resolve(undefined);
      };
      const deadline = schedule(context, LONG_PATIENCE, giveUp, true);
      void reading.catch(ignore).then((found) => {
        context.scheduler.cancel(deadline);
        resolve(found ?? undefined);
      });
    });
  }

  return async (since, isPatient) => {
    const { isHanging } = access;
    if (isHanging && (isSilent || !isPatient)) return undefined;
    if (!latest || latest.at <= since) latest = { at: nextStamp(), reading: read() };
    // A store that lists its keys may still save nothing, so this answer must not end `isHanging`.
    const soon = isHanging ? undefined : access.attempt(latest.reading, true);
    return isPatient ? waitLong(latest.reading) : (soon as Promise<Found[] | undefined>);
  };
}
