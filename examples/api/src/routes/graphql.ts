import { objectBody, Refusal, type Exchange } from '../exchange';
import type { Store } from '../resources/fortune';

const SCHEMA = `
  type Product { id: ID!, name: String!, category: String!, price: Float! }
  type Post { id: ID!, title: String!, body: String }
  type User { id: ID!, name: String!, email: String!, posts: [Post!]! }
  type Query {
    products(search: String = "", first: Int = 10): [Product!]!
    users: [User!]!
    user(id: ID!): User
  }
`;

export async function runGraphql(store: Store, exchange: Exchange) {
  const { query, variables } = objectBody(exchange);
  if (typeof query !== 'string') throw new Refusal(400, '"query" must be a string.');

  const find: Store['adapter']['find'] = (...request) => store.adapter.find(...request);
  const users = async (ids: string[] | null) =>
    (await find('user', ids)).map((user) => ({
      ...user,
      posts: () => find('post', null, { match: { author: user.id } }),
    }));

  // Loaded on first use: most runs never ask for it.
  const { buildSchema, graphql } = await import('graphql');
  return graphql({
    schema: buildSchema(SCHEMA),
    source: query,
    variableValues: Object(variables),
    rootValue: {
      products: ({ search, first }: { search: string; first: number }) =>
        find('product', null, { fuzzyMatch: { name: search }, limit: first }),
      users: () => users(null),
      user: async ({ id }: { id: string }) => (await users([id]))[0],
    },
  });
}
