import { contextOf } from '../../client/context';
import { JSON_API } from '../../testing/network';
import { createStage } from '../../testing/stage';
import { collection, jsonApi } from '..';

export const identify = ({ type, id }) => ({ type, id });

/** A resource object. Each of `related` is a resource object, a list of them, or `null`. */
export function resource(type, id, attributes = undefined, related = undefined) {
  const linkageOf = (to) => ({ data: Array.isArray(to) ? to.map(identify) : to && identify(to) });
  const relationships =
    related && Object.fromEntries(Object.entries(related).map(([name, to]) => [name, linkageOf(to)]));
  return { type, id, ...(attributes && { attributes }), ...(related && { relationships }) };
}

export const article = (id, attributes, related) => resource('articles', id, attributes, related);
export const ada = resource('people', 'ada', { name: 'Ada' });
export const bob = resource('people', 'bob', { name: 'Bob' });
export const tag = (id) => resource('tags', id, { label: `#${id}` });

export const idsOf = (rows) => rows.map(({ id }) => id);

/** A stage whose client speaks JSON:API. */
export function createBlog(formatOptions = undefined, clientOptions = undefined) {
  const stage = createStage({ format: jsonApi(formatOptions), ...clientOptions }, JSON_API);
  const { records } = contextOf(stage.client).format.cache;

  /** Answers reads until there are none, and gives their URLs. */
  async function drain(bodyFor) {
    const urls = [];
    while ((await stage.open()).length) {
      const [request] = stage.network.open;
      if (urls.push(request.url) > 50) throw new Error('The client never comes to rest');
      request.answer(200, bodyFor(request.url));
    }
    return urls;
  }

  return {
    ...stage,
    drain,
    articles: collection(stage.client, 'articles'),
    countRecords: () => [...records.values()].reduce((count, ofType) => count + ofType.size, 0),
  };
}
