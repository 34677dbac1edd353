import { describe, expect, it } from 'vitest';
import { playHistories, SERVERS, stepsOf } from './histories';
import { playHistory } from './history';

// `npm run test:histories` plays 100,000.
describe('guarantees 6 and 12: in any order of reads, writes, failures, pushes and sign-outs', () => {
  it.each(Object.keys(SERVERS))(
    'nothing is missing or doubled, requests end, and at rest the client equals the server: %s',
    async (server) => expect(await playHistories(server, 1, 500)).toBe(500),
    300_000,
  );
});

it.each([
  [
    'a 304 that overlaps a write to a relationship hides no confirmed member',
    { isJsonApi: true, watched: 210, hasEtags: true },
    'pin 99 234,push 36 131,create 166 80,append 165 15,answer 157 198,cut 7 223,serve 254 0,serve 173 33',
  ],
  [
    "a deleted resource's own page keeps a confirmed change when an older request is answered",
    { isJsonApi: true, watched: 42, isLoaded: true },
    'invalidate 141 140,watch 72 62,like 84 92,get 209 26,invalidate 111 195,answer 54 144,create 72 59,answer 246 167,deliver 8 239,like 172 122,remove 164 57,serve 101 174,watch 100 208,serve 12 179,serve 53 87,watch 157 165,answer 223 129,answer 41 150,cut 203 86',
  ],
  [
    'a first load under many writes comes right at its refetch',
    { watched: 133 },
    'cut 24 113,rename 18 207,like 129 0,serve 229 121,like 166 69,append 79 31,push 65 145,append 176 182,rename 30 164,rename 248 15,rename 172 0,like 134 235,like 140 205,like 158 188,rename 17 95,rename 54 119,rename 172 110,append 234 13,like 164 82,like 167 53',
  ],
  [
    "a deleted REST resource's count is not doubled by a list's older reply",
    { isRest: true, watched: 128 },
    'remove 84 218,answer 150 86,like 164 17,create 244 221,push 247 203,answer 10 212,remove 30 52,watch 195 128,like 220 116,serve 178 225',
  ],
  [
    'a write that repeats a stale relationship still makes its inverse stale',
    { isJsonApi: true, hasQuirks: true, watched: 41 },
    'watch 203 193,create 62 145,answer 115 63,change 138 174,watch 231 54,assign 140 27',
  ],
  [
    'so does one that repeats what an overlapping write left in doubt',
    { isJsonApi: true, hasQuirks: true, watched: 596, isLoaded: true },
    'assign 151 13,assign 247 118,assign 38 65,serve 40 139,push 112 130',
  ],
  [
    'a first load from before a confirmed link does not show without the new member',
    { isJsonApi: true, hasQuirks: true, watched: 3739 },
    'serve 122 54,push 216 167,pin 79 31,serve 52 97,assign 137 185,answer 190 186,push 24 55,deliver 29 47',
  ],
  [
    "a write's late reply undoes no other write in a variant that is first shown later",
    { isJsonApi: true, hasQuirks: true, watched: 512, isLoaded: true },
    'get 12 10,pin 135 232,serve 57 219,like 2 45,serve 168 68,serve 20 197,rename 35 13,serve 72 226,invalidate 181 175,assign 105 214,deliver 242 1,cut 217 230,pin 80 164',
  ],
  [
    "a 304 does not keep a missed write's change to filtered linkage",
    { isJsonApi: true, hasQuirks: true, watched: 3856, isLoaded: true, hasEtags: true },
    'pin 197 238,serve 202 126,push 129 103,deliver 72 231,pin 243 33,answer 122 74,push 42 195',
  ],
])('%s', (_name, setting, steps) =>
  expect(playHistory({ maxEntries: 100, ...setting, steps: stepsOf(steps) })).resolves.toBeUndefined(),
);
