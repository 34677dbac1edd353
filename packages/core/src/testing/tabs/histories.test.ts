import { describe, expect, it } from 'vitest';
import { FORMATS, playTabHistories } from './histories';

describe('guarantee 13: in two tabs, through reloads, outages, sign-outs and other clocks', () => {
  it.each(FORMATS)(
    'each write arrives once and in order or is reported, and at rest both equal the server: %s',
    async (format) => expect(await playTabHistories(format, 1, 150)).toBe(150),
    120_000,
  );
});
