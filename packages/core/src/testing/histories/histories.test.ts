import { describe, expect, it } from 'vitest';
import { playHistories } from './histories';

// `npm run test:histories` plays 100,000.
describe('guarantee 6: in any order of reads, writes, failures, pushes and sign-outs', () => {
  it.each([
    ['plain JSON', false],
    ['JSON:API', true],
  ])(
    'nothing is missing or doubled, and at rest the client equals the server: %s',
    async (_format, isJsonApi) => expect(await playHistories(isJsonApi, 1, 500)).toBe(500),
    300_000,
  );
});
