import { describe, expect, it } from 'vitest';
import { playHistories, SERVERS } from './histories';
import { playHistory } from './history';

// `npm run test:histories` plays 100,000.
describe('guarantees 6 and 12: in any order of reads, writes, failures, pushes and sign-outs', () => {
  it.each(Object.keys(SERVERS))(
    'nothing is missing or doubled, requests end, and at rest the client equals the server: %s',
    async (server) => expect(await playHistories(server, 1, 500)).toBe(500),
    300_000,
  );
});

it('a 304 that overlaps a write to a relationship hides no confirmed member', async () => {
  const steps =
    'pin 99 234,push 36 131,create 166 80,append 165 15,answer 157 198,cut 7 223,serve 254 0,serve 173 33'
      .split(',')
      .map((step) => step.split(' ').map((word, index) => (index ? +word : word)));
  const history = { isJsonApi: true, watched: 210, isLoaded: false, hasEtags: true, maxEntries: 100, steps };
  await expect(playHistory(history)).resolves.toBeUndefined();
});
