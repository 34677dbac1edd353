import type { Context, PluginFactory, PluginHooks } from '../client/context';
import type { Plugin } from '../client/options';
import { ParseError, toError } from '../errors/errors';
import { report } from '../events/events';
import { checkOptions, STRING } from '../options/check-options';
import { FORMAT_VERSION } from '../ssr/saved-entry';
import { nextStamp } from '../time/stamps';
import { happenedAt, openChannel } from './channel';
import { parseMessage } from './message';
import { gatherChanges } from './outgoing';
import { applyMessage } from './receive';

export interface SyncTabsOptions {
  /** Clients with the same name share their changes. @defaultValue the `baseUrl` */
  name?: string | undefined;
}

function startSync(context: Context, name: string): PluginHooks {
  const channel = openChannel(`x-tabs:${name}`, receive);
  if (!channel) return {};
  const outgoing = gatherChanges(context, (members) => post(context.scope, members));
  let since = nextStamp();
  let lastClear: { scope: string | null; at: number } | undefined;
  let hasReported = false;

  function post(scope: string | undefined, members: string): void {
    channel!.post(
      `{"version":${FORMAT_VERSION},"scope":${JSON.stringify(scope ?? null)},"since":${since},${members}}`,
    );
  }

  function receive(text: unknown): void {
    try {
      const message = parseMessage(text);
      if (message.scope !== (context.scope ?? null)) return;
      // Its sender had yet to hear of a sign-out, so it holds the old user's data.
      if (!message.clear && lastClear?.scope === message.scope && message.since < lastClear.at) return;
      // By the sender's clock, which may be ahead of ours, and is what it will judge our messages by.
      since = Math.max(since, message.clear?.at ?? 0);
      applyMessage(context, message);
    } catch (cause) {
      if (hasReported) return;
      hasReported = true;
      const text = `A message from another tab was ignored (${toError(cause).message})`;
      report(context, new ParseError(text, undefined, { cause }));
    }
  }

  return {
    ...outgoing.hooks,
    cleared(previousScope, refetches) {
      const at = happenedAt.get(context) ?? context.clearedAt;
      outgoing.discard();
      lastClear = { scope: previousScope ?? null, at };
      since = Math.max(since, context.clearedAt);
      if (happenedAt.has(context)) return;
      // At once, since an app often leaves the page right after signing out.
      const clear = JSON.stringify({ at, scope: context.scope ?? null, refetches });
      post(previousScope, `"stale":[],"records":[],"entries":[],"clear":${clear}`);
    },
    dispose() {
      outgoing.flush();
      channel.close();
    },
  };
}

/**
 * A plugin that shares replies, confirmed writes, invalidations and `clear()` with the other tabs of the
 * same `scope`. Leave it out on a server, where it would join the clients of different requests.
 */
export function syncTabs(options?: SyncTabsOptions): Plugin {
  const { name } = checkOptions<SyncTabsOptions>(options, { name: STRING });
  const factory: PluginFactory = {
    startPlugin: (context) => startSync(context, name ?? context.baseUrl ?? ''),
  };
  return factory as unknown as Plugin;
}
