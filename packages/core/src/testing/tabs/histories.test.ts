import { describe, expect, it } from 'vitest';
import { FORMATS, playTabHistories } from './histories';
import { playTabs } from './history';

describe('guarantee 13: in two tabs, through reloads, outages, sign-outs and other clocks', () => {
  it.each(FORMATS)(
    'each write arrives once and in order or is reported, and at rest both equal the server: %s',
    async (format) => expect(await playTabHistories(format, 1, 150)).toBe(150),
    120_000,
  );
});

it("what a late reply merely embeds undoes no write of another tab's", async () => {
  const steps = 'rename 103 255,rename 33 200,serve 151 22,serve 28 179,deliver 0 45,deliver 221 34'
    .split(',')
    .map((step) => step.split(' ').map((word, index) => (index ? +word : word)));
  await expect(playTabs({ isRest: true, watched: 9, steps })).resolves.toBeUndefined();
});
