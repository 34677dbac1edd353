// Usage: npm run test:tabs [-- how many, and then the first seed]
import { FORMATS, playTabHistories } from './histories';

const BATCH = 500;
const [total = 100_000, firstSeed = 1] = process.argv.slice(2).map(Number);

// Aborts and refusals are many, and their stacks are costly.
Error.stackTraceLimit = 0;

let played = 0;
for (let seed = firstSeed; played < total; seed++) {
  for (const format of FORMATS) played += await playTabHistories(format, seed, BATCH);
  console.log(`${played} histories passed`);
}
