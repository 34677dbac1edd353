import { describe, expect, it } from 'vitest';
import { reactNativeApp } from './testing/app';

const inApp = reactNativeApp();
const TEXT = 'Zoë paid 5 € in 東京 😀';

describe.each([
  ['with TextDecoder', []],
  ['with no TextDecoder', ['TextDecoder']],
])('a reply in React Native, %s,', (_name, without) => {
  it('is read as UTF-8', async () => {
    const data = await inApp(
      ({ connect, network }, text) => {
        network.answer = () => ({ json: { text } });
        return connect().get('/note');
      },
      { input: TEXT, without },
    );
    expect(data).toEqual({ text: TEXT });
  });

  it('is read past a byte-order mark', async () => {
    const data = await inApp(
      ({ connect, network }) => {
        network.answer = () => ({ text: '\ufeff["é"]' });
        return connect().get('/note');
      },
      { without },
    );
    expect(data).toEqual(['é']);
  });

  it('is read whole when it is long', async () => {
    const isWhole = await inApp(
      async ({ connect, network }, text) => {
        network.answer = () => ({ json: text.repeat(50_000) });
        return (await connect().get('/note')) === text.repeat(50_000);
      },
      { input: TEXT, without },
    );
    expect(isWhole).toBe(true);
  });

  it('is a ParseError when it is not UTF-8', async () => {
    const outcome = await inApp(
      ({ connect, network, outcomeOf }) => {
        network.answer = () => ({ bytes: [0x22, 0xe9, 0x22] });
        return outcomeOf(() => connect().get('/note'));
      },
      { without },
    );
    expect(outcome).toBe('ParseError');
  });

  it("gives an error's body as UTF-8", async () => {
    const error = await inApp(
      ({ connect, network }, message) => {
        network.answer = () => ({ status: 422, json: { message } });
        return connect()
          .post('/notes', {})
          .catch(({ status, body }) => ({ status, body }));
      },
      { input: TEXT, without },
    );
    expect(error).toEqual({ status: 422, body: { message: TEXT } });
  });

  it.each([
    ['text', JSON.stringify(TEXT)],
    ['json', TEXT],
  ] as const)("reaches parse's %s() as UTF-8", async (method, expected) => {
    const data = await inApp(
      ({ connect, network }, { method, text }) => {
        network.answer = () => ({ json: text });
        return connect().get('/note', { parse: async (response) => ({ data: await response[method]() }) });
      },
      { input: { method, text: TEXT }, without },
    );
    expect(data).toBe(expected);
  });

  it("reaches parse's arrayBuffer() byte for byte", async () => {
    const bytes = [0, 0x89, 0xff, 0xc3, 0x28];
    const data = await inApp(
      ({ connect, network }, bytes) => {
        network.answer = () => ({ bytes, headers: { 'content-type': 'image/png' } });
        return connect().get('/picture', {
          parse: async (response) => ({ data: [...new Uint8Array(await response.arrayBuffer())] }),
        });
      },
      { input: bytes, without },
    );
    expect(data).toEqual(bytes);
  });
});

describe('a URLSearchParams body in React Native', () => {
  const pairs = [
    ['q', 'a&b=c+d e'],
    ['naïve name', TEXT],
    ['tag', 'y'],
    ['tag', 'x'],
    ['token', '100%=='],
    ['empty', ''],
  ];

  function expectForm(sent: { headers: Record<string, string>; body?: string }) {
    expect([...new URLSearchParams(sent.body)]).toEqual(pairs);
    expect(sent.headers['content-type']).toMatch(/^application\/x-www-form-urlencoded/);
  }

  it('of a write is sent as a form', async () => {
    const sent = await inApp(
      async ({ connect, network }, pairs) => {
        await connect().post('/notes', new URLSearchParams(pairs));
        return network.requests[0];
      },
      { input: pairs },
    );
    expectForm(sent);
  });

  it('of a read is sent as a form, and the same at a refetch', async () => {
    const sent = await inApp(
      async ({ connect, network }, pairs) => {
        const body = new URLSearchParams(pairs);
        const watcher = connect().watch('/search', { method: 'POST', body });
        watcher.subscribe(() => {});
        await watcher.refresh();
        body.append('added', 'later');
        await watcher.refresh();
        return network.requests;
      },
      { input: pairs },
    );
    expect(sent.length).toBeGreaterThan(1);
    sent.forEach(expectForm);
  });

  it('of a read shares an entry with an equal form, and no other', async () => {
    const answers = await inApp(async ({ connect, network }) => {
      network.answer = () => ({ json: network.requests.length });
      const client = connect();
      const search = (q: string) =>
        client.get('/search', { method: 'POST', body: new URLSearchParams({ q }) });
      return [await search('tea'), await search('milk'), await search('tea')];
    });
    expect(answers).toEqual([1, 2, 1]);
  });

  it('of an offline write is stored, and sent as a form after a restart', async () => {
    const sent = await inApp(
      async ({ connect, items, network, persist, storage, until }, pairs) => {
        const before = connect({ plugins: [persist({ storage })] });
        before.setOnline(false);
        before.post('/notes', new URLSearchParams(pairs), { offline: true }).catch(() => {});
        await until(() => items.size);
        before.dispose();

        connect({ plugins: [persist({ storage })] });
        await until(() => network.requests.length);
        return network.requests[0];
      },
      { input: pairs },
    );
    expectForm(sent);
  });
});

describe('other bodies in React Native', () => {
  it('JSON is sent as JSON', async () => {
    const sent = await inApp(
      async ({ connect, network }, text) => {
        await connect().post('/notes', { text });
        return network.requests[0];
      },
      { input: TEXT },
    );
    expect(sent).toMatchObject({
      body: JSON.stringify({ text: TEXT }),
      headers: { 'content-type': 'application/json' },
    });
  });

  it('FormData reaches the device with its files', async () => {
    const parts = await inApp(async ({ connect, network }) => {
      const form = new FormData();
      form.append('title', 'Holiday');
      form.append('photo', { uri: 'file:///beach.jpg', name: 'beach.jpg', type: 'image/jpeg' } as never);
      await connect().post('/photos', form);
      return network.requests[0].parts;
    });
    expect(parts).toMatchObject([
      { fieldName: 'title', string: 'Holiday' },
      { fieldName: 'photo', uri: 'file:///beach.jpg' },
    ]);
  });

  it("FormData with a device's file is sent by an offline write, once there is a network", async () => {
    const parts = await inApp(async ({ connect, network, persist, storage }) => {
      const client = connect({ plugins: [persist({ storage })], onError() {} });
      const form = new FormData();
      form.append('photo', { uri: 'file:///beach.jpg', name: 'beach.jpg', type: 'image/jpeg' } as never);
      network.answer = () => (network.requests.length === 1 ? 'cut' : { status: 204 });
      await client.post('/photos', form, { offline: true, retryDelay: 1 });
      return network.requests[1].parts;
    });
    expect(parts).toMatchObject([{ fieldName: 'photo', uri: 'file:///beach.jpg' }]);
  });
});
