// Works through an instance of the ky at argv[3], against the API at argv[2], and prints what happened.
import { createClient } from '@x/core';
import { jsonApi } from '@x/core/jsonapi';

const [baseUrl, kyPackage] = process.argv.slice(2);
const { default: ky } = await import(kyPackage);

const { accessToken } = await createClient({ baseUrl }).post('/auth/sign-in', { email: 'ky@example.com' });

const hooked = [];
const instance = ky.create({
  headers: { authorization: `Bearer ${accessToken}` },
  // ky 1 gives a hook the request; ky 2 gives it an object that holds the request.
  hooks: { beforeRequest: [(given) => void hooked.push((given.request ?? given).method)] },
});
const client = createClient({ baseUrl, format: jsonApi(), ky: instance, retryDelay: 0, onError() {} });

const { email } = await client.get('/me');
const first = await client.get('/todos/1');
const revalidated = await client.get('/todos/1', { forceCallApi: true });
await client.patch('/todos/2', { data: { type: 'todos', id: '2', attributes: { title: 'Through ky' } } });
const { title } = await client.get('/todos/2');
const invalid = await client
  .post('/todos', { data: { type: 'todos', attributes: { title: '' } } })
  .catch((error) => [error.name, error.status, error.field]);
await client.patch('/control/switches', { failureRate: 1, only: '/users' });
const unavailable = await client.get('/users/1').catch((error) => [error.name, error.status]);
const slow = await client.get('/posts?delay=60000', { timeout: 50, retry: 0 }).catch((error) => error.name);

const paged = createClient({
  baseUrl,
  format: jsonApi(),
  ky: ky.create({ searchParams: { 'page[limit]': 2 } }),
});
const joinedQuery = (await paged.get('/applications?page[offset]=3')).map(({ id }) => id);

// ky 1 has no such option, and ignores it.
const patient = createClient({ baseUrl, format: jsonApi(), ky: ky.create({ totalTimeout: 1 }), retry: 0 });
const { id: unhurried } = await patient.get('/todos/1?delay=50');

const forcing = ky.create({ hooks: { afterResponse: [() => ky.retry()] } });
const refused = await createClient({ baseUrl, ky: forcing, onError() {} })
  .get('/me')
  .catch(({ status }) => status);

const throwing = ky.create({ hooks: { beforeRequest: [() => Promise.reject(new RangeError())] } });
const thrown = await createClient({ baseUrl, ky: throwing, onError() {} })
  .get('/me')
  .catch(({ name }) => name);

console.log(
  JSON.stringify({
    email,
    keptIdentity: first === revalidated,
    title,
    invalid,
    unavailable,
    slow,
    joinedQuery,
    unhurried,
    refused,
    thrown,
    hooked,
  }),
);
