import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changedRun, cover, replaceRun } from './runs';

it('brings a list up to date by the run that changed, whatever came, went, repeats or was rebuilt', () => {
  const list = fc.array(fc.nat(3), { maxLength: 6 });
  fc.assert(
    fc.property(list, list, fc.array(fc.nat(30), { maxLength: 20, size: 'max' }), (old, next, rebuilt) => {
      const valueOf = (item) => (rebuilt.includes(item) ? `new ${item}` : item);
      const run = cover(changedRun(old, next), old, rebuilt);
      expect(replaceRun(old, run, next.slice(run.start, run.end).map(valueOf))).toEqual(next.map(valueOf));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
