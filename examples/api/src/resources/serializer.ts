import { jsonApi } from './fortune';

// Fortune writes into its options, so each serializer gets its own.
export const serializerOptions = () => ({
  prefix: '/api',
  inflectKeys: false,
  castNumericIds: false,
  jsonSpaces: 0,
});

const POSTS_PER_PAGE = 10;

/** Fortune's JSON:API serializer, with two defaults for lists, and one error object for each invalid field. */
export const serializer = (base: unknown) =>
  class extends jsonApi(base) {
    override async processRequest(...request: unknown[]) {
      const context = await super.processRequest(...request);
      const { method, type, ids, options, uriObject } = context;
      if (method === 'find' && !ids) {
        if (type === 'application') options.sort ??= { created_at: false };
        if (type === 'post' && !uriObject.query?.['page[limit]']) options.limit = POSTS_PER_PAGE;
      }
      return context;
    }

    override showError(error: Error) {
      if ('errors' in error) Object.assign(error, { payload: { errors: error.errors } });
      else super.showError(error);
    }
  };
