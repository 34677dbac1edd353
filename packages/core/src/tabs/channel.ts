import type { Context } from '../client/context';
import { weakly, type Weak } from '../data/weakly';
import { builtinModule } from '../time/builtin';

/** While a client carries out what another tab did: the stamp at which that tab did it. */
export const happenedAt = new WeakMap<Context, number>();

export interface Channel {
  receive(message: unknown): void;
  post(message: string | number): void;
  close(): void;
}

// Out here, the listener holds nothing strongly, and so does not keep an idle client from being collected.
function listen(port: BroadcastChannel, weak: Weak<Channel>): void {
  port.onmessage = ({ data }) => {
    const channel = weak.deref();
    if (channel) channel.receive(data);
    else port.close();
  };
}

/** A line to the other tabs, open for as long as it is held. `undefined` where there is no BroadcastChannel. */
export function openChannel(name: string, receive: Channel['receive']): Channel | undefined {
  if (typeof BroadcastChannel !== 'function') return undefined;
  // Deno's own has no `unref`, and would keep the process alive.
  const Port =
    ('Deno' in globalThis && builtinModule('node:worker_threads')?.BroadcastChannel) || BroadcastChannel;
  const port: BroadcastChannel & { unref?(): void } = new Port(name);
  const channel: Channel = {
    receive,
    post: (message) => port.postMessage(message),
    close: () => port.close(),
  };
  listen(port, weakly(channel));
  port.unref?.();
  return channel;
}
