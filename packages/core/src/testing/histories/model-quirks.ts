// What real JSON:API servers do beyond one value for each type and id.

export const QUIRKY_URLS = [
  '/items',
  '/items/1',
  '/items?include=owner',
  '/boards/1?include=items',
  '/boards/1?filter[items][odd]=1&include=items',
  '/people/1?include=items',
  '/people/2/items',
  '/items?lang=es',
  '/items/1?lang=es',
  '/boards/1?include=items&lang=es',
  '/rumours/1?include=sources.left',
  '/rumours/1?include=sources.right',
];

export const languageOf = ({ url }) => /lang=(\w+)/.exec(url)?.[1];

export const passesFilter = (url, label) => !url.includes('filter') || label.at(-1) % 2 === 1;

export const isRumour = (url) => url.startsWith('/rumours');

/** What an item has that depends on the request. A caption is written in Spanish, and others see it as `translation`. */
export function withQuirks(item, url, caption) {
  const language = languageOf({ url }) ?? 'none';
  const attributes = {
    ...item.attributes,
    language,
    [language === 'es' ? 'caption' : 'translation']: caption,
  };
  return { ...item, attributes, meta: { url } };
}

/** The two URLs never agree on the source, and each includes what the other leaves out. Some replies name a new one. */
export function rumour(url, replyCount) {
  const side = url.split('.')[1];
  const id = replyCount % 3 ? side : `${replyCount}`;
  const [left, right] = ['left', 'right'].map((type) => ({ data: { type, id } }));
  const source = { type: 'sources', id };
  return {
    data: { type: 'rumours', id: '1', relationships: { sources: { data: [source] } } },
    included: [
      { ...source, relationships: { left, right } },
      { type: side, id, attributes: { isWhole: true } },
    ],
  };
}

/** Nothing of one request shows under another. */
export function checkOwn(url, rows) {
  const fail = (what) => {
    throw new Error(`${url} shows ${what}`);
  };
  for (const { language, caption, $meta } of rows) {
    if (language && language !== (languageOf({ url }) ?? 'none')) fail(`the language ${language}`);
    if (caption && !languageOf({ url })) fail('a caption');
    if ($meta && $meta.url !== url) fail(`the meta of ${$meta.url}`);
  }
}
