import { useSuspenseInfiniteData } from '@x/react';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

const Feed = z.object({ items: z.array(z.object({ id: z.string() })) });

it('useSuspenseInfiniteData always has its rows', () => {
  const { data, hasEarlier } = useSuspenseInfiniteData(Feed, '/feed', { rows: (page) => page.items });
  expectTypeOf(data).toEqualTypeOf<{ id: string }[]>();
  expectTypeOf(hasEarlier).toEqualTypeOf<boolean>();
  expectTypeOf(useSuspenseInfiniteData<number[]>('/feed').data).toEqualTypeOf<number[]>();
  // @ts-expect-error it needs a URL
  useSuspenseInfiniteData(null);
  // @ts-expect-error it would suspend for ever
  useSuspenseInfiniteData('/feed', { preventGetData: true });
});
