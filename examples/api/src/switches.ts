import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { numberParameter, Refusal, type Exchange } from './exchange';

export interface Switches {
  /** Milliseconds that each request waits before it is handled. */
  latency: number;
  /** The share of requests that fail, from 0 to 1. */
  failureRate: number;
  /** This many further requests fail. It counts down. */
  failNext: number;
  /** The status of those failures. */
  failureStatus: number;
  /** Connections are cut with no answer. */
  down: boolean;
  /** Requests are logged, and wait until this is false again. */
  paused: boolean;
  /** Every route but `/auth` needs an access token, as those under `/private` always do. */
  requireToken: boolean;
  /** Milliseconds that a new access token lasts. */
  tokenLifetime: number;
  /** Limits latency, failures, `down` and `paused` to 'reads', 'writes', or paths that start with this. */
  only: 'all' | 'reads' | 'writes' | `/${string}`;
}

const DEFAULTS: Switches = {
  latency: 0,
  failureRate: 0,
  failNext: 0,
  failureStatus: 503,
  down: false,
  paused: false,
  requireToken: false,
  tokenLifetime: 3_600_000,
  only: 'all',
};

const RANGES = new Map([
  ['latency', { min: 0, max: 600_000 }],
  ['failureRate', { min: 0, max: 1 }],
  ['failureStatus', { min: 400, max: 599 }],
]);

function check(name: string, value: unknown) {
  if (!Object.hasOwn(DEFAULTS, name)) throw new Refusal(400, `There is no switch named "${name}".`);
  const type = typeof Reflect.get(DEFAULTS, name);
  if (typeof value !== type) throw new Refusal(400, `The switch "${name}" must be a ${type}.`);

  const { min, max } = RANGES.get(name) ?? { min: 0, max: Infinity };
  if (typeof value === 'number' && !(value >= min && value <= max)) {
    throw new Refusal(400, `The switch "${name}" must be from ${min} to ${max}.`);
  }
  if (typeof value === 'string' && !/^(all$|reads$|writes$|\/)/.test(value)) {
    throw new Refusal(400, `The switch "${name}" must be "all", "reads", "writes" or a path.`);
  }
}

export function createSwitches(initial: Partial<Switches>) {
  const current = { ...DEFAULTS };
  const changes = new EventEmitter().setMaxListeners(0);

  function set(values: Record<string, unknown>) {
    for (const [name, value] of Object.entries(values)) check(name, value);
    Object.assign(current, values);
    changes.emit('change');
    return { ...current };
  }

  function covers({ method, path }: Exchange) {
    if (current.only === 'reads') return method === 'GET';
    if (current.only === 'writes') return method !== 'GET';
    return current.only === 'all' || path.startsWith(current.only);
  }

  /** Delays or fails a request, as the switches say. Resolves to whether it should still be handled. */
  async function disturb(exchange: Exchange) {
    while (current.paused && covers(exchange)) await once(changes, 'change');

    const covered = covers(exchange);
    if (covered && current.down) {
      exchange.response.destroy();
      return false;
    }

    // Decided on arrival, so that `failNext` hits requests in the order that they were sent.
    const counted = covered && current.failNext >= 1;
    if (counted) current.failNext -= 1;
    const fails = counted || (covered && Math.random() < current.failureRate);
    const { failureStatus } = current;

    const delay = numberParameter(exchange, 'delay', { fallback: 0, max: 600_000 });
    const wait = delay + (covered ? current.latency : 0);
    if (wait) await sleep(wait, undefined, { ref: false });
    if (fails) throw new Refusal(failureStatus, 'The server was told to fail this request.', 'switched_off');
    return true;
  }

  const reset = () => set({ ...DEFAULTS, ...initial });
  reset();
  return { current, set, disturb, reset };
}
