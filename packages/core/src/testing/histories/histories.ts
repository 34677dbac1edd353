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

const QUIRKS = { ...JSON_API, assign: 4, translate: 3 };
const REST = { ...JSON_API, assign: 3, pin: 2, remove: 3, reuse: 4 };

/** The servers to play against, each with how often it draws each step. */
export const SERVERS = {
  'plain JSON': PLAIN,
  'JSON:API': JSON_API,
  'JSON:API with filtered linkage, variants, inverses and replies that disagree': QUIRKS,
  'REST with embedded and partial copies, envelopes, 204s and reused ids': REST,
};

function histories(weights) {
  const kinds = Object.entries(weights).flatMap(([kind, weight]) => Array(weight).fill(kind));
  const hasQuirks = weights === QUIRKS;
  const mask = fc.nat(hasQuirks ? 4095 : 255);
  const byte = fc.nat(255);
  // Leaving steps out is the only shrinking that makes a history easier to read.
  const step = fc.noShrink(fc.tuple(fc.constantFrom(...kinds), byte, byte));
  return fc.noBias(
    fc.record({
      isJsonApi: fc.constant(weights !== PLAIN && weights !== REST),
      isRest: fc.constant(weights === REST),
      hasQuirks: fc.constant(hasQuirks),
      // Two draws, so that about a quarter of the URLs are watched at the start. Quirks need more, to meet.
      watched: fc.tuple(mask, mask).map(([first, second]) => (hasQuirks ? first : first & second)),
      isLoaded: fc.boolean(),
      hasEtags: fc.boolean(),
      maxEntries: fc.constantFrom(100, 1),
      steps: fc.array(step, { maxLength: 50, size: 'max' }),
    }),
  );
}

/** Plays random histories. If one breaks the contract, throws with the story of the shortest that does. */
export async function playHistories(server, seed, count) {
  const property = fc.asyncProperty(histories(SERVERS[server]), (history) => playHistory(history));
  const { counterexample, numRuns } = await fc.check(property, { seed, numRuns: count });
  if (!counterexample) return numRuns;
  const story = [`History ${numRuns} of seed ${seed}: ${JSON.stringify(counterexample[0])}`];
  await playHistory(counterexample[0], (line) => story.push(line)).catch((error) =>
    story.push(error.message),
  );
  throw new Error(story.join('\n'));
}

/** The steps of a history that is written out as `'like 84 92,cut 203 86'`. */
export const stepsOf = (text) =>
  text.split(',').map((step) => step.split(' ').map((word, index) => (index ? +word : word)));
