import { fakeLocks } from '../../persist/testing/locks';
import { settled } from '../network';

/** What the tabs of one browser share: a store, Web Locks, and channels whose messages wait to be delivered. */
export function installBrowser(isStoreAsync) {
  const before = ['BroadcastChannel', 'navigator'].map((name) => [
    name,
    Object.getOwnPropertyDescriptor(globalThis, name),
  ]);
  const items = new Map();
  const ports = new Set();

  class Port {
    inbox = [];
    constructor(name) {
      this.name = name;
      ports.add(this);
    }
    postMessage(data) {
      for (const port of ports) if (port !== this && port.name === this.name) port.inbox.push(data);
    }
    close() {
      ports.delete(this);
    }
  }
  const values = { BroadcastChannel: Port, navigator: { locks: fakeLocks() } };
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(globalThis, name, { value, configurable: true });

  const operate = (run) => (isStoreAsync ? Promise.resolve().then(run) : run());
  const waitingPorts = () => [...ports].filter(({ inbox }) => inbox.length);
  const deliverTo = (port) => port.onmessage({ data: port.inbox.shift() });
  return {
    items,
    storage: {
      getItem: (key) => operate(() => items.get(key)),
      setItem: (key, text) => operate(() => items.set(key, text)),
      removeItem: (key) => operate(() => items.delete(key)),
      getKeys: () => operate(() => [...items.keys()]),
    },
    waitingPorts,
    deliverTo,
    async deliverAll() {
      do waitingPorts().forEach(deliverTo);
      while ((await settled(), waitingPorts().length));
    },
    restore() {
      for (const [name, descriptor] of before) {
        if (descriptor) Object.defineProperty(globalThis, name, descriptor);
        else delete globalThis[name];
      }
    },
  };
}
