import { buildArrayModel, createClient, defineRead, type Builder, type State } from '@x/core';
import { Data, useAllData, useApi, useData, useInfiniteData, useSuspenseData, withData } from '@x/react';
import { type } from 'arktype';
import { describe, expectTypeOf, it } from 'vitest';

const client = createClient();
const User = type({ age: type('string').pipe((age) => Number(age)) });
type User = { age: number };

describe('an arktype schema, which can also be called', () => {
  it('gives its output, and not its errors, to the client', () => {
    expectTypeOf(client.get(User, '/me')).resolves.toEqualTypeOf<User>();
    expectTypeOf(client.post('/me', {}, { builder: User })).resolves.toEqualTypeOf<User>();
    expectTypeOf(client.watch('/me', { metaBuilder: User }).getSnapshot().meta).toEqualTypeOf<
      User | undefined
    >();
  });

  it('gives it to each hook', function Test() {
    expectTypeOf(useData(User, '/me').data).toEqualTypeOf<User | undefined>();
    expectTypeOf(useSuspenseData(User, '/me').data.age).toBeNumber();
    expectTypeOf(useInfiniteData(User.array(), '/users').data).toEqualTypeOf<User[] | undefined>();
    expectTypeOf(useAllData([{ builder: User, url: '/me' }])[0].data).toEqualTypeOf<User | undefined>();
    expectTypeOf(useApi('/me').getData({ builder: User })).resolves.toEqualTypeOf<User>();
  });

  it('gives it to components', () => [
    withData(
      ({ data }: State<User>) => data?.age,
      () => ({ builder: User, url: '/me' }),
    ),
    <Data builder={User} url="/me">
      {({ data }) => expectTypeOf(data).toEqualTypeOf<User | undefined>()}
    </Data>,
  ]);

  it("gives it to an app's own function", () => {
    const load = <Output,>(builder: Builder<Output>) => client.get(builder, '/me');
    expectTypeOf(load(User)).resolves.toEqualTypeOf<User>();
  });

  it('gives a read its output and its input, through a model too', () => {
    const me = defineRead({ builder: User, url: '/me' });
    const users = defineRead({ builder: buildArrayModel(User), url: '/users' });
    expectTypeOf(client.get(me)).resolves.toEqualTypeOf<User>();
    expectTypeOf(client.peek(me)).toEqualTypeOf<{ age: string } | undefined>();
    expectTypeOf(client.peek(users)).toEqualTypeOf<{ age: string }[] | undefined>();
  });
});
