import { describe, expect, it } from 'vitest';
import { stepsOf } from '../histories/histories';
import { FORMATS, playTabHistories } from './histories';
import { playTabs } from './history';

describe('guarantee 13: in two tabs, through reloads, outages, sign-outs and other clocks', () => {
  it.each(FORMATS)(
    'each write arrives once and in order or is reported, and at rest both equal the server: %s',
    async (format) => expect(await playTabHistories(format, 1, 150)).toBe(150),
    120_000,
  );
});

it.each([
  ...['isRest', 'isJsonApi'].map((format) => [
    `what a late reply merely embeds undoes no write of another tab's: ${format}`,
    { [format]: true, watched: 9 },
    'rename 103 255,rename 33 200,serve 151 22,serve 28 179,deliver 0 45,deliver 221 34',
  ]),
  [
    "a created row stays when another tab's deletion of its id's former resource is heard late",
    { isRest: true, isForgetful: true, watched: 26 },
    'rename 189 157,create 109 204,hearAll 160 101,reload 28 68,remove 202 186,serve 19 38,watch 254 207,answer 226 254,deliver 25 97,answer 24 2,answer 200 177',
  ],
  [
    "a state from a clock that runs ahead is not stored as newer than another tab's write",
    { isForgetful: true, watched: 0 },
    'render 66 169,render 87 20,rename 23 13,serve 154 15,hydrate 193 163,deliver 230 59,hydrate 159 8',
  ],
  [
    "what a tab stores as it closes, before it hears of another's write, is stale",
    { isJsonApi: true, watched: 0 },
    'watch 24 55,watch 23 225,rename 125 218,answer 178 129,answer 113 143,answer 161 206,reload 55 153',
  ],
  [
    'a created row stays when the tab that deleted its id has since read it',
    { isRest: true, watched: 17 },
    'remove 97 206,answer 109 114,create 18 153,watch 63 77,answer 124 215,answer 57 111',
  ],
  [
    "the first reply to a repeated create undoes no write of another tab's",
    { isRest: true, watched: 162 },
    'change 103 246,create 238 80,more 111 239,serve 179 23,serve 27 154,rename 15 235,reload 217 32,answer 254 131,answer 142 188,answer 225 123,serve 60 249,deliver 182 74',
  ],
  [
    'a deleted row stays out of a list that storage brings back right afterwards',
    { isRest: true, isForgetful: true, watched: 40 },
    'change 4 187,hearAll 188 130,answer 204 202,reload 118 173,remove 26 101,watch 67 181,fail 251 44,answer 38 2,reload 10 144,answer 249 194',
  ],
  [
    "what the reply to a restored write includes undoes no write of another tab's",
    { isJsonApi: true, watched: 16 },
    'rename 119 84,serve 37 98,rename 27 111,answer 171 97,reload 122 232',
  ],
  [
    'a write counts as sent before, though its tab had taken over an earlier one',
    { isRest: true, watched: 144 },
    'rename 119 84,watch 38 51,rename 27 111,fail 126 57,answer 75 75,rename 253 199,serve 146 182,deliver 209 227,hearAll 217 127,answer 171 97,more 184 237,reload 122 232,wait 75 152,expire 137 236,rename 135 232,answer 207 23,watch 85 88,answer 122 84,fail 48 144,answer 227 157,serve 207 54,reload 232 227',
  ],
  [
    'an edit to a former resource does not outlast the create that got its id, though its deletion is unheard',
    { isRest: true, watched: 16 },
    'watch 174 118,rename 62 19,remove 72 2,create 206 12,answer 248 249,answer 193 163,cut 27 102,answer 213 64,hear 246 130,hear 10 138,reload 252 160,answer 163 138',
  ],
  [
    'a waiting edit shows in a stored copy, though a hydrated record has its value already',
    { isRest: true, isForgetful: true, watched: 0 },
    'watch 123 245,remove 139 76,answer 34 176,render 170 31,rename 162 182,serve 94 58,create 25 176,watch 96 87,answer 5 10,answer 174 132,rename 220 239,deliver 163 146,hydrate 169 229,answer 150 157,answer 153 55,answer 129 51,serve 107 232,render 185 29,reload 59 35',
  ],
  [
    'a deletion that is heard after hydrating does not hide the next row with its id',
    { isRest: true, isForgetful: true, watched: 0 },
    'remove 32 199,render 45 213,hear 9 32,create 204 51,hear 126 251,reload 12 221',
  ],
  [
    'a hydrated copy undoes no 204 to a resource that was not cached',
    { isRest: true, watched: 128 },
    'render 95 81,remove 160 188,serve 255 147,rename 225 209,answer 6 109,hydrate 25 97,answer 0 2',
  ],
  [
    "a hydrated record that another tab passed on does not vouch for the next state's clock",
    { isRest: true, watched: 21 },
    'rename 132 182,render 92 140,render 9 11,hydrate 8 5,create 188 93,answer 34 79,answer 107 131,hearAll 99 46,hydrate 115 150',
  ],
  [
    "another tab's earlier write does not replace ours because a state was hydrated between",
    { isJsonApi: true, watched: 17 },
    'rename 238 221,answer 50 208,rename 208 206,answer 88 165,wait 83 131,render 206 66,hydrate 103 254',
  ],
  [
    'an invalidation that is heard late does not replace a later one in storage',
    { isJsonApi: true, watched: 216 },
    'create 210 250,create 28 48,serve 112 169,deliver 239 195,answer 224 139,answer 44 89,serve 179 186,hear 37 104,hear 151 217,deliver 200 149,reload 158 71',
  ],
  [
    'an edit that was dropped on the wire makes stale what only another tab shows',
    { isJsonApi: true, isForgetful: true, watched: 144 },
    'rename 137 72,serve 230 69,abort 100 54',
  ],
  [
    "a late reply undoes no 204 of another tab's to a resource that was not cached",
    { isRest: true, watched: 128 },
    'watch 223 224,rename 18 80,rename 131 113,more 206 204,serve 194 174',
  ],
  [
    'a hydrated value does not pass for that of a reply which was on its way',
    { isRest: true, watched: 34 },
    'render 130 22,change 38 144,cut 215 39,rename 12 205,answer 239 33,connect 40 128,hydrate 97 32,answer 37 135,answer 191 144',
  ],
  [
    "a created row stays when our own read showed it after another tab's deletion of its id",
    { isRest: true, watched: 0 },
    'create 63 18,watch 32 156,remove 59 153,rename 21 213,answer 83 123,serve 201 104,answer 238 1',
  ],
])('%s', (_name, setting, steps) =>
  expect(playTabs({ ...setting, steps: stepsOf(steps) })).resolves.toBeUndefined(),
);
