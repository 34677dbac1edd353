// Usage: npm run test:histories [-- how many, and then the first seed]
import { playHistories, SERVERS } from './histories';

const BATCH = 500;
const [total = 100_000, firstSeed = 1] = process.argv.slice(2).map(Number);

// Aborts and refusals are many, and their stacks are costly.
Error.stackTraceLimit = 0;

let played = 0;
for (let seed = firstSeed; played < total; seed++) {
  for (const server of Object.keys(SERVERS)) played += await playHistories(server, seed, BATCH);
  console.log(`${played} histories passed`);
}
