import { abortable } from '../../http/abortable';
import { pause } from '../../http/send';
import { nextStamp } from '../../time/stamps';
import { canonicalUrl, pathOf } from '../../url/request';
import type { Write } from '../../write/writes';
import { startingWith } from '../keys';
import { adopt, type Found } from './adopt';
import { trackBlindEdits } from './blind-edits';
import type { Ownership } from './ownership';
import { orderOf, type Held, type Place, type Places } from './places';
import { createSurvey } from './survey';

/** How often a write that waits for another tab's looks again. A tab of the first release tells nobody. */
const LOOK_INTERVAL = 500;
/** Without Web Locks, how long it waits before it takes that tab for closed. */
const PATIENCE_WITHOUT_LOCKS = 2000;

/** Gives a function that resolves when a write may be sent, or `undefined` if that is now. */
export function createTurns(
  places: Places,
  ownership: Ownership | undefined,
): (write: Write) => Promise<unknown> | undefined {
  const { session, held, byWrite } = places;
  const { context, access } = session;
  /** Those that have no other tab's write ahead of them any more. */
  const checked = new WeakSet<Write>();
  const blind = trackBlindEdits(places);
  const survey = createSurvey(places);

  function sharesResource(write: Write, method: string, url: string, lane: string | undefined): boolean {
    const { options, plan } = write;
    const names = [pathOf(canonicalUrl(context, url)), lane];
    if (plan.queue !== undefined && names.includes(plan.queue)) return true;
    return (
      names.includes(pathOf(write.url)) && (!!options.offline || method !== 'POST' || write.method !== 'POST')
    );
  }

  function isEarlier(place: Place, write: Write): boolean {
    const own = byWrite.get(write);
    return own ? place.id < own.id : orderOf(place) <= (places.orders.get(write) ?? 0);
  }

  /** The last of this client's stored writes that `write` must not overtake. */
  function heldAhead(write: Write): Held | undefined {
    const own = byWrite.get(write);
    if (own) return held[0] === own ? undefined : held[held.lastIndexOf(own) - 1];
    return held.find(
      (item) =>
        item.before &&
        isEarlier(item, write) &&
        sharesResource(write, item.write.method, item.write.url, item.write.plan.queue),
    );
  }

  async function awaitOtherTabs(write: Write): Promise<void> {
    const { options, call } = write;
    const { aborter } = call;
    const startedAt = context.scheduler.now();
    const isAhead = (found: Found): boolean =>
      !places.keys.has(found.key) &&
      isEarlier(found, write) &&
      // Until the store has opened, any of them may be from before a reload.
      ((options.offline && !places.isOpen && !write.plan.isRestored) ||
        sharesResource(write, found.stored.method, found.stored.url, found.stored.lane));
    async function mustWait(since: number): Promise<boolean> {
      // An ordinary POST, such as a sign-in, overwrites nothing and should not wait long.
      const found = await survey(since, !!options.offline || write.method !== 'POST');
      // If the store fails, sending out of turn is better than never. A sent write that it could not remove is
      // still ahead too, since the next page will repeat it.
      if (!found || places.keys.size > held.length) blind.add(write);
      return !!found?.some(isAhead) && !aborter.aborted;
    }
    if (!(await mustWait(write.calledAt))) return;

    for (;;) {
      const mayAdopt = ownership || context.scheduler.now() - startedAt >= PATIENCE_WITHOUT_LOCKS;
      if (mayAdopt) await access.attempt(adopt(places, ownership), true);
      if (!(await mustWait(nextStamp()))) break;
      await pause(context, LOOK_INTERVAL, aborter, places.onChange);
    }
    // If its own item has gone too, the other tab has most likely signed out, and word of that is on its way.
    const key = byWrite.get(write)?.key;
    const found = key && (await access.attempt(access.keys(startingWith(key)), true));
    if ((found as string[] | undefined)?.length === 0 && key) await pause(context, LOOK_INTERVAL, aborter);
  }

  async function awaitTurn(write: Write): Promise<void> {
    for (let ahead; (ahead = heldAhead(write)) || !checked.has(write);) {
      if (ahead) {
        await abortable(ahead.write.gone, write.call.aborter);
      } else {
        await awaitOtherTabs(write);
        checked.add(write);
      }
    }
    await beforeSending(write);
  }

  function beforeSending(write: Write): Promise<void> | undefined {
    // If the app has since gone offline, it comes here again.
    if (!write.options.offline || context.isOnline !== false) blind.noteGoing(write);
    return blind.check(write);
  }

  return (write) => {
    // It may be the renewal, for which the writes ahead of it are waiting.
    if (!write.options.offline && write.options.auth === false) return undefined;
    if (blind.hasGone(write)) return undefined;
    return heldAhead(write) || !checked.has(write) ? awaitTurn(write) : beforeSending(write);
  };
}
