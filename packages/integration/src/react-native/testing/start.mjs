// The app's process: loads the polyfills, then the built packages, and prints what one scenario gives.
import { createRequire } from 'node:module';
import process from 'node:process';

const { polyfills, scenario, input, without = [], location } = JSON.parse(process.env.JOB);

setTimeout(() => {
  throw new Error('The scenario did not end');
}, 15_000);

const page = location && new URL(location);
const { network } = createRequire(import.meta.url)(polyfills);
for (const name of without) delete globalThis[name];
if (page) globalThis.location = page;

const core = await import('@x/core');
const items = new Map();

const app = {
  ...core,
  ...(await import('@x/core/jsonapi')),
  ...(await import('@x/core/persist')),
  ...(await import('@x/core/tabs')),
  network,
  items,
  storage: {
    getItem: async (key) => items.get(key) ?? null,
    setItem: async (key, value) => void items.set(key, value),
    removeItem: async (key) => void items.delete(key),
    getKeys: async () => [...items.keys()],
  },
  connect: (options) =>
    core.createClient({
      baseUrl: 'https://api.example.com',
      headers: { authorization: 'Bearer secret' },
      retryDelay: 1,
      ...options,
    }),
  async until(condition) {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2));
  },
  async outcomeOf(start) {
    try {
      await start();
      return 'resolved';
    } catch (error) {
      return error instanceof Error ? error.name : `rejected with ${error}`;
    }
  },
};

const result = await (0, eval)(`(${scenario})`)(app, input);
process.stdout.write(JSON.stringify(result ?? null), () => process.exit());
