import fc from 'fast-check';
import { playHistory } from './history';

const NETWORK = {
  serve: 14,
  deliver: 12,
  answer: 8,
  refuse: 2,
  cut: 2,
  abort: 1,
  connect: 1,
  wait: 2,
  jump: 1,
};
const READS = { watch: 4, get: 4, invalidate: 2, cancel: 1, change: 1, push: 2, signOut: 1 };
const PLAIN = { ...NETWORK, ...READS, append: 4, like: 4, rename: 4, remove: 1 };
const JSON_API = { ...PLAIN, append: 2, like: 3, create: 3, assign: 2, pin: 4, push: 3 };

function histories(isJsonApi) {
  const kinds = Object.entries(isJsonApi ? JSON_API : PLAIN).flatMap(([kind, weight]) =>
    Array(weight).fill(kind),
  );
  const byte = fc.nat(255);
  // Leaving steps out is the only shrinking that makes a history easier to read.
  const step = fc.noShrink(fc.tuple(fc.constantFrom(...kinds), byte, byte));
  return fc.noBias(
    fc.record({
      isJsonApi: fc.constant(isJsonApi),
      // Two draws, so that about a quarter of the URLs are watched at the start.
      watched: fc.tuple(byte, byte).map(([first, second]) => first & second),
      isLoaded: fc.boolean(),
      hasEtags: fc.boolean(),
      maxEntries: fc.constantFrom(100, 1),
      steps: fc.array(step, { maxLength: 50, size: 'max' }),
    }),
  );
}

/** Plays random histories. If one breaks the contract, throws with the story of the shortest that does. */
export async function playHistories(isJsonApi, seed, count) {
  const property = fc.asyncProperty(histories(isJsonApi), (history) => playHistory(history));
  const { counterexample, numRuns } = await fc.check(property, { seed, numRuns: count });
  if (!counterexample) return numRuns;
  const story = [`History ${numRuns} of seed ${seed}: ${JSON.stringify(counterexample[0])}`];
  await playHistory(counterexample[0], (line) => story.push(line)).catch((error) =>
    story.push(error.message),
  );
  throw new Error(story.join('\n'));
}
