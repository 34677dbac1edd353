import fc from 'fast-check';
import { playTabs } from './history';

const WEIGHTS = {
  ...{ serve: 8, deliver: 8, answer: 14, fail: 4, cut: 2, connect: 2, expire: 1, tokens: 1 },
  ...{ rename: 7, create: 4, remove: 2, abort: 1 },
  ...{ watch: 4, more: 2, refresh: 2, change: 1, render: 3, hydrate: 3 },
  ...{ hear: 5, hearAll: 2, reload: 3, wait: 4, jump: 1, signOut: 1 },
};
const KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) => Array(weight).fill(kind));

export const FORMATS = ['plain JSON', 'JSON:API', 'REST'];

function histories(format) {
  const byte = fc.nat(255);
  const step = fc.noShrink(fc.tuple(fc.constantFrom(...KINDS), byte, byte));
  return fc.noBias(
    fc.record({
      isJsonApi: fc.constant(format === 'JSON:API'),
      isRest: fc.constant(format === 'REST'),
      isStoreAsync: fc.boolean(),
      isForgetful: fc.boolean(),
      watched: fc.tuple(byte, byte).map(([first, second]) => first & second),
      steps: fc.array(step, { maxLength: 50, size: 'max' }),
    }),
  );
}

/** Plays random histories of two tabs. If one breaks the contract, throws with the story of the shortest that does. */
export async function playTabHistories(format, seed, count) {
  const property = fc.asyncProperty(histories(format), (history) => playTabs(history));
  const { counterexample, numRuns } = await fc.check(property, { seed, numRuns: count });
  if (!counterexample) return numRuns;
  const story = [`History ${numRuns} of seed ${seed}: ${JSON.stringify(counterexample[0])}`];
  await playTabs(counterexample[0], (line) => story.push(line)).catch((error) => story.push(error.message));
  throw new Error(story.join('\n'));
}
