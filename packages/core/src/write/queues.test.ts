import { describe, expect, it } from 'vitest';
import { createBlog } from '../jsonapi/testing/blog';
import { createStage, failureOf } from '../testing/stage';

const send = (client, method, options) =>
  void failureOf(
    method === 'DELETE' ? client.delete('/a', options) : client[method.toLowerCase()]('/a', {}, options),
  );

describe('writes to one path', () => {
  it.each([
    ['POST DELETE', ['POST', 'DELETE']],
    ['DELETE POST', ['DELETE', 'POST']],
    ['POST POST', ['POST POST']],
    ['POST POST PUT POST POST PATCH', ['POST POST', 'PUT', 'POST POST', 'PATCH']],
  ])('%s go as %j', async (called, expected) => {
    const { client, open, answer } = createStage();
    for (const method of called.split(' ')) send(client, method);
    const rounds = [];
    for (let lines; (lines = await open()).length;) {
      rounds.push(lines.join(' ').replaceAll(' /a', ''));
      for (const line of lines) await answer(line, 204);
    }
    expect(rounds).toEqual(expected);
  });

  it('wait for every earlier POST, though the last has been answered or aborted', async () => {
    const { client, open, network } = createStage();
    const controller = new AbortController();
    for (const options of [{}, {}, { signal: controller.signal }]) send(client, 'POST', options);
    send(client, 'DELETE', { params: { all: true } });
    await open();
    network.open[1].answer(204);
    controller.abort();
    expect(await open()).toEqual(['POST /a']);
    network.open[0].answer(204);
    expect(await open()).toEqual(['DELETE /a?all=true']);
  });

  it('let a POST with auth: false by, and keep other such writes in order', async () => {
    const { client, open } = createStage();
    for (const method of ['DELETE', 'PUT', 'POST']) send(client, method, { auth: false });
    expect(await open()).toEqual(['DELETE /a', 'POST /a']);
  });

  it.each(['POST', 'PUT'])('do not hold up the renewal that they wait for, sent by %s', async (method) => {
    const onUnauthorized = () =>
      client[method.toLowerCase()]('/session', {}, { auth: false }).then(() => true);
    const { client, answer } = createStage({ onUnauthorized });
    const ended = client.delete('/session');
    await answer('DELETE /session', 401);
    await answer(`${method} /session`, 204);
    await answer('DELETE /session', 200, 'ended');
    expect(await ended).toBe('ended');
  });

  it("keep their order with a collection's", async () => {
    const { client, articles, open } = createBlog();
    void failureOf(articles.create({}));
    void failureOf(client.delete('/articles'));
    void failureOf(articles.addTo('1', 'tags', []));
    void failureOf(client.patch('/articles/1/relationships/tags', { data: [] }));
    expect(await open()).toEqual(['POST /articles', 'POST /articles/1/relationships/tags']);
  });
});
