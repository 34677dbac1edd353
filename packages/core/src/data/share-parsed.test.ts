import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { holds } from '../url/testing/fuzz';
import { share } from './share';
import { shareParsed } from './share-parsed';

// Texts, since only `JSON.parse` makes a member that is named `__proto__`.
const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('0', '-0', '1', '"a"', 'null', '{}', '[]'),
    fc.array(tie('text'), { maxLength: 3 }).map((rows) => `[${rows}]`),
    fc
      .array(fc.tuple(fc.constantFrom('id', 'a', '0', 'length', '__proto__', 'constructor'), tie('text')), {
        maxLength: 3,
      })
      .map((members) => `{${members.map(([name, value]) => `"${name}":${value}`)}}`),
  ),
}));
const parts = fc.array(text, { minLength: 1, maxLength: 4 });
const picks = fc.array(fc.nat(3), { maxLength: 5 });

/** For each part of `value`, whether it is one of `old`'s. */
function reuseIn(value, old) {
  const partsOf = (part) =>
    part && typeof part === 'object' ? [part, ...Object.values(part).flatMap(partsOf)] : [];
  const known = new Set(partsOf(old));
  return partsOf(value).map((part) => known.has(part));
}

describe('guarantee 7: identity, of parsed JSON', () => {
  holds('shares just what the comparison of any data shares', parts, picks, picks, (texts, ...lists) => {
    const [before, after] = lists.map((list) => `[${list.map((pick) => texts[pick % texts.length])}]`);
    const old = JSON.parse(before);
    const shared = shareParsed(old, JSON.parse(after));
    expect(old).toEqual(JSON.parse(before));
    expect(shared).toEqual(JSON.parse(after));
    expect(reuseIn(shared, old)).toEqual(reuseIn(share(old, JSON.parse(after)), old));
  });
});
