import ky from 'ky';
import { demand, OURS, range, type Case, type Trial } from '../measure';
import { ourClient, type Item } from './filled';

const AT_ONCE = 20;

/** The runner's own loopback server, in another process. */
const origin = (): string => process.env.BENCH_ORIGIN!;

function requesting(size: number, request: (path: string) => Promise<Item>, dispose?: () => void): Trial {
  let next = 0;
  let right = 0;
  async function work(): Promise<void> {
    for (let id; (id = next++) < size;) if ((await request(`/items/${id}`)).id === id) right++;
  }
  return {
    run: () => Promise.all(range(AT_ONCE).map(work)),
    check: () => demand(right === size, 'every reply was its own'),
    dispose,
  };
}

export const http: Case = {
  title: `Make {n} real requests on loopback, ${AT_ONCE} at a time`,
  size: 2000,
  grows: 'work',
  rounds: 15,
  sides: {
    [OURS](size) {
      const client = ourClient(0, { baseUrl: origin() });
      return requesting(size, (path) => client.get(path), client.dispose);
    },
    'ky alone': (size) => requesting(size, (path) => ky(origin() + path).json()),
    'ky with a signal': (size) =>
      requesting(size, (path) => ky(origin() + path, { signal: new AbortController().signal }).json()),
  },
};
