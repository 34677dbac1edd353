import { expect, test } from 'vitest';
import { useAllData } from '../index';
import { echo, reply, setUp, turns, until } from '../testing/app';

function Names({ reads, log }) {
  const states = useAllData(reads.map((read) => (typeof read === 'string' ? { url: read } : { ...read })));
  log?.push(states);
  return states.map(({ data, status }) => data?.name ?? status).join();
}

test('starts all reads together, and each has its own state', async () => {
  const { mount, server } = setUp((request) => (request.url === '/bad' ? reply({}, 404) : echo(request)));
  server.hold();
  const built = { url: '/b', builder: ({ name }) => ({ name: name.toUpperCase() }) };
  const page = mount(<Names reads={['/a', built, '/bad', { url: null }]} />, { strict: true });
  await until(() => server.held().length === 3);
  await server.deliver('/b');
  await page.shows('loading,/B,loading,idle');
  server.open();
  await page.shows('/a,/B,error,idle');
  expect([server.requests.length, server.aborted]).toEqual([3, []]);
});

test('the list may grow, shrink and change its order, and only new reads ask', async () => {
  const { mount, client, server } = setUp(echo, { ttl: 0 });
  const page = mount(<Names reads={[]} />);
  page.update(<Names reads={['/a', '/b']} />);
  await page.shows('/a,/b');
  page.update(<Names reads={['/c', '/b', '/a']} />);
  expect(page.text()).toBe('loading,/b,/a');
  await page.shows('/c,/b,/a');
  page.update(<Names reads={['/a']} />);
  await turns();

  expect(server.requests).toEqual(['/a', '/b', '/c']);
  expect(client.inspect().map(({ watchers }) => watchers)).toEqual([1, 0, 0]);
  page.unmount();
  expect(client.inspect().map(({ watchers }) => watchers)).toEqual([0, 0, 0]);
});

test('one URL twice makes one request, even if its data is never fresh', async () => {
  const { mount, server } = setUp(echo, { ttl: 0 });
  const page = mount(<Names reads={['/a', '/a']} />);
  await page.shows('/a,/a');
  await turns();
  expect(server.requests).toEqual(['/a']);
});

test('keepPrevious shows what was in the same place', async () => {
  const page = setUp(echo, { keepPrevious: true }).mount(<Names reads={['/a', '/b']} />);
  await page.shows('/a,/b');
  page.update(<Names reads={['/a', '/c']} />);
  expect(page.text()).toBe('/a,/b');
  await page.shows('/a,/c');
});

test('each read may have its own client', async () => {
  const other = setUp(() => ({ name: 'other' }), { ttl: 0 });
  await setUp()
    .mount(<Names reads={[{ url: '/a', client: other.client }, '/a']} />)
    .shows('other,/a');
  await turns();
  expect(other.server.requests).toEqual(['/a']);
});

test('the list of states keeps its identity while none changes', async () => {
  const log = [];
  const page = setUp().mount(<Names reads={['/a', '/b']} log={log} />);
  await page.shows('/a,/b');
  const before = log.at(-1);
  page.update(<Names reads={['/a', '/b']} log={log} />);
  expect(log.at(-1)).toBe(before);
});

test('it renders again only for the fields that were read, of the states that they were read from', async () => {
  const { mount, client, server } = setUp();
  let renders = 0;
  function Some() {
    const [first, second] = useAllData([{ url: '/a' }, { url: '/b' }]);
    renders++;
    return `${first.data?.name} ${second.fetching}`;
  }
  const page = mount(<Some />);
  await page.shows('/a false');
  renders = 0;
  await client.invalidate('/a');
  await turns();
  expect(renders).toBe(0);

  server.hold();
  void client.invalidate('/b');
  await page.shows('/a true');
});
