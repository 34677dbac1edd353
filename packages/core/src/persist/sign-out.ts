import type { Context } from '../client/context';
import { abortError } from '../errors/errors';
import { report } from '../events/events';
import { canonicalUrl } from '../url/request';
import { reportLastAttempts } from '../write/drop';
import { namePrefix, parseKey, startingWith, writesOf } from './keys';
import type { Session } from './session';
import { saveNotes } from './writes/blind-notes';
import { orderOf } from './writes/places';
import { parseWrite } from './writes/stored-write';

/** An app often leaves the page right after signing out, and the store no longer has what was on the wire. */
export function reportOnLeaving(context: Context): void {
  if (!context.lastAttempts.size) return;
  const leave = (): void => reportLastAttempts(context);
  globalThis.addEventListener?.('pagehide', leave);
  const ending = Promise.all([...context.lastAttempts].map(({ gone }) => gone));
  void ending.then(() => globalThis.removeEventListener?.('pagehide', leave));
}

/**
 * Removes a scope from the store, and reports the unsent writes in it that are not `ownKeys`, which the client
 * reports itself. For another tab's sign-out, that tab does this for the writes.
 */
export function wipeScope(session: Session, ownKeys: Set<string>, isOwnSignOut: boolean): void {
  const { context, access, prefix } = session;
  const own = new Set(ownKeys);
  saveNotes(prefix, []);
  const firstWrite = writesOf(prefix).from;
  if (!isOwnSignOut) {
    void access.attempt(access.wipe({ from: prefix, to: firstWrite }));
    return void access.attempt(access.save([...own].map((key) => [key, undefined])));
  }

  const taking = access.take(startingWith(prefix), firstWrite).then((items) => {
    for (const [key, text] of new Map(items)) {
      const parsed = parseKey(key, namePrefix(session.name));
      if (own.has(key) || parsed?.kind !== 'write' || orderOf(parsed) < session.wipedAt) continue;
      const opened = parseWrite(text);
      const subject = opened && {
        method: opened.stored.method,
        url: canonicalUrl(context, opened.stored.url),
      };
      report(context, abortError(subject, 'the cache was cleared'), subject, {
        body: opened ? opened.body : text,
      });
    }
  });
  void access.attempt(taking);
}
