import { ignore } from '../../data/ignore';
import { ParseError } from '../../errors/errors';
import { report } from '../../events/events';
import { invalidateEntries } from '../../read/invalidate';
import { batch } from '../../store/batch';
import { nextStamp, notInFuture } from '../../time/stamps';
import { writesOf } from '../keys';
import type { Item } from '../storage/backend';
import type { Ownership } from './ownership';
import { foreignPlaces, hold, orderOf, type Place, type Places } from './places';
import { parseWrite, planOf, resendWrite, type OpenedWrite } from './stored-write';

/** A stored write that is not this client's. */
export type Found = Place & OpenedWrite;

/** In order. Corrupt ones are reported and removed. */
export function foreignWrites(places: Places, items: Item[]): Found[] {
  const { context, access, isOver } = places.session;
  const texts = new Map(isOver ? [] : items);
  return foreignPlaces(places, [...texts.keys()]).flatMap((place) => {
    const { key } = place;
    const opened = parseWrite(texts.get(key));
    if (opened) return { ...place, ...opened };
    places.keys.add(key);
    void access.attempt(access.save([[key, undefined]]).then(() => places.keys.delete(key)));
    const error = new ParseError(`The stored write ${key} is corrupt, and was dropped`);
    report(context, error, undefined, { body: texts.get(key) });
    return [];
  });
}

/** Makes stored writes this client's, and shows their changes. Resolves once the store says whose they are. */
function takeOver(places: Places, found: Found[], ownership: Ownership | undefined): Promise<unknown> {
  const { context, access } = places.session;
  const origins = new Set<string | undefined>();
  const claims: Promise<unknown>[] = [];
  let left = found.length;
  let lacksChanges = false;

  function resend({ key, id, version, stored, body }: Found): void {
    const plan = planOf(context, stored);
    const { show, settle } = plan;
    const { method, url, idempotencyKey, hadLayers, hadUpdaters, origin = stored.owner } = stored;
    const showsAgain = !!show || !!plan.patches;
    // The writes of one page go one at a time, whoever sends them, so only its first may have reached the server.
    const mayBeSent = !origins.has(origin);
    origins.add(origin);
    plan.calledAt = notInFuture(orderOf({ id }));
    plan.show = (write) => {
      write.isRepeated = mayBeSent;
      if (mayBeSent && showsAgain) write.sentAt = nextStamp();
      hold(places, {
        key,
        id,
        version,
        write,
        before: { method, url, idempotencyKey, hadLayers, hadUpdaters, origin },
      });
      show?.(write);
    };
    plan.settle = (write, reply, mayHaveApplied) => {
      settle?.(write, reply, mayHaveApplied);
      lacksChanges ||= mayHaveApplied && !!(showsAgain ? hadUpdaters : hadLayers);
      // Which entries the lost layers covered is not known.
      if (!--left && lacksChanges) {
        void invalidateEntries(context, [...context.entries.values()], 'after writes', [undefined]);
      }
    };
    if (ownership)
      claims.push(
        access.save([[key, JSON.stringify({ ...stored, origin, owner: ownership.claim() })]], true),
      );
    // A failure is reported, with the body.
    resendWrite(context, { stored, body }, plan).catch(ignore);
  }

  batch(context, () => found.forEach(resend));
  return Promise.all(claims);
}

async function adoptNow(places: Places, ownership: Ownership | undefined): Promise<void> {
  const { access, prefix, isOver } = places.session;
  if (isOver) return;
  async function read(): Promise<Found[]> {
    const foreign = foreignPlaces(places, await access.keys(writesOf(prefix)));
    return foreign.length ? foreignWrites(places, await access.get(foreign.map(({ key }) => key))) : [];
  }
  const seen = await read();
  if (!seen.length) return;
  if (!ownership) return void (await takeOver(places, seen, undefined));

  await ownership.inTurn(async (findLiving) => {
    // An owner takes its lock before it stores, so one that is in the store first and has no lock then is gone.
    const owners = new Set((await read()).map(({ stored }) => stored.owner));
    for (const owner of await findLiving()) owners.delete(owner);
    if (!owners.size) return;
    // Read again, since it may have finished its writes before it went.
    await takeOver(
      places,
      (await read()).filter(({ stored }) => owners.has(stored.owner)),
      ownership,
    );
  });
}

/** Takes over the stored writes that no living client has. One call at a time, or two could take the same. */
export function adopt(places: Places, ownership: Ownership | undefined): Promise<void> {
  const adopting = places.adopting.then(() => adoptNow(places, ownership));
  places.adopting = adopting.catch(ignore);
  return adopting;
}
