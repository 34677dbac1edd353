import { createStage } from '../../testing/stage';
import { collection, restApi } from '..';

export const API = {
  '/tickets/{id}': ['/users/{id}/tickets', 'ticket', 'tickets'],
  '/users/{id}': ['/users/me', 'assignee', 'watchers'],
};
export const CONDUIT = {
  '/articles/{slug}': ['/articles/feed', 'article', 'articles'],
  '/profiles/{username}': ['author', 'profile'],
};

export const ann = { id: 1, name: 'Ann' };
export const bo = { id: 2, name: 'Bo' };
export const ticket = (id, title = `t${id}`, more = {}) => ({ id, title, ...more });

/** A stage with a REST client. A refetch that a test does not answer stays open, so what shows is the cache's. */
export function createDesk(resources = API, options = undefined, clientOptions = {}) {
  const stage = createStage({ format: restApi(resources, options), ...clientOptions });
  return {
    ...stage,
    tickets: resources === API && collection(stage.client, '/tickets'),
    isStale: (url) => stage.client.inspect().find((entry) => entry.url === url).stale,
    /** A write by its URL, such as `'PATCH /tickets/1'`, and its reply. */
    async write(line, ...reply) {
      const [method, url] = line.split(' ');
      const written = stage.client[method.toLowerCase()](url);
      await stage.answer(line, ...reply);
      return written;
    },
  };
}
