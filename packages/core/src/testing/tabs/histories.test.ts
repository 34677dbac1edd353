import { describe, expect, it } from 'vitest';
import { playTabHistories } from './histories';

describe('guarantee 13: in two tabs, through reloads, outages, sign-outs and other clocks', () => {
  it.each([
    ['plain JSON', false],
    ['JSON:API', true],
  ])(
    'each write arrives once and in order or is reported, and at rest both equal the server: %s',
    async (_format, isJsonApi) => expect(await playTabHistories(isJsonApi, 1, 150)).toBe(150),
    120_000,
  );
});
