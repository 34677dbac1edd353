import { isRumour, passesFilter, rumour, withQuirks } from './model-quirks';
import { person, readRest } from './rest-server';

export const SEEDS = ['1', '2', '3'];

/**
 * One user's data, as facts that each keep every value that they have had:
 * `exists:item`, `title:item`, `caption:item`, `owner:item`, `member:item` (of the one board) and `like:item:digit`.
 * A like adds its own power of four, so a total shows how many times each one was counted.
 */
export function createServer(user, isJsonApi, hasQuirks = false, isRest = false) {
  const facts = new Map();
  const labels = new Map();
  /** Ids that the next creates get, as under json-server. */
  const freeIds = [];
  const ids = new Map();
  let board = [];
  let rumourCount = 0;

  const historyOf = (fact) => facts.get(fact) ?? facts.set(fact, [firstValueOf(fact)]).get(fact);
  const firstValueOf = (fact) => (/^(title|caption)/.test(fact) ? 'new' : fact.startsWith('owner') ? '1' : 0);
  const valueOf = (fact) => historyOf(fact).at(-1);
  const idOf = (label) => ids.get(label);
  const exists = (label) => valueOf(`exists:${label}`) === 1;

  /** Gives each new value's place in its fact's history. */
  function change(effects) {
    return effects.map(([fact, value]) => {
      const [kind, label] = fact.split(':');
      if (kind === 'exists' && value)
        labels.set(ids.set(label, freeIds.pop() ?? String(labels.size + 1)).get(label), label);
      if (kind === 'member' && value !== valueOf(fact))
        board = value ? [...board, label] : board.filter((other) => other !== label);
      return historyOf(fact).push(value) - 1;
    });
  }

  function item(label, isSparse = false) {
    const id = idOf(label);
    const attributes = { user, label, title: valueOf(`title:${label}`) };
    if (isSparse) return { type: 'items', id, attributes };
    attributes.likes = 0;
    for (const [fact, values] of facts)
      if (fact.startsWith(`like:${label}:`)) attributes.likes += values.at(-1) * 4 ** fact.split(':')[2];
    if (isRest) return { id: +id, ...attributes, owner: person(valueOf(`owner:${label}`)) };
    if (!isJsonApi) return { id, ...attributes };
    const owner = { data: { type: 'people', id: valueOf(`owner:${label}`) } };
    return { type: 'items', id, attributes, relationships: { owner } };
  }

  const wrap = (data, included = undefined) => (isJsonApi ? { data, included } : data);

  /** The body for a URL, or `undefined` for a 404. One for a push has nothing that depends on a request. */
  function read(url, isForPush = false) {
    if (isRumour(url)) return rumour(url, rumourCount++);
    const itemAt = (label) => {
      const plain = item(label, url.includes('fields'));
      return hasQuirks && !isForPush ? withQuirks(plain, url, valueOf(`caption:${label}`)) : plain;
    };
    const listed = [...labels.values()].filter(exists);
    if (isRest)
      return readRest(url, { item, listed, board, labels, ownerOf: (each) => valueOf(`owner:${each}`) });
    const [, type, id, related] = url.split(/[/?]/);
    if (type !== 'items') {
      const members = (
        type === 'boards' ? board : listed.filter((each) => valueOf(`owner:${each}`) === id)
      ).filter((label) => passesFilter(url, label));
      if (related === 'items') return wrap(members.map(itemAt));
      const items = { data: members.map((label) => ({ type: 'items', id: idOf(label) })) };
      const included = url.includes('include') ? members.map(itemAt) : undefined;
      const data = { type, id, attributes: { user }, relationships: { items } };
      return { data, included, meta: { held: included ? members : [] } };
    }
    const label = labels.get(id);
    if (label) return exists(label) ? wrap(itemAt(label)) : undefined;
    const owners = url.includes('include') ? new Set(listed.map((each) => valueOf(`owner:${each}`))) : [];
    return wrap(
      listed.map(itemAt),
      [...owners].map((id) => ({ type: 'people', id, attributes: { user } })),
    );
  }

  change(SEEDS.map((label) => [`exists:${label}`, 1]));
  change([['member:1', 1]]);
  return {
    user,
    isJsonApi,
    isRest,
    labels,
    freeIds,
    historyOf,
    valueOf,
    idOf,
    exists,
    change,
    read,
    show: (label) => (isRest ? { item: item(label) } : wrap(item(label))),
  };
}

/** The server acts on a request. Its reply is fixed now, and may travel for long. */
export function replyTo({ server, write, url, headers }, isEchoed, hasEtags) {
  if (!write) {
    const body = server.read(url);
    const etag = hasEtags ? JSON.stringify(body) : undefined;
    return !body ? [404] : etag === headers.get('if-none-match') ? [304] : [200, body, { etag }];
  }
  if (!write.places && !write.isNew && !server.exists(write.label)) return [404];
  // A repeated write is known by its idempotency key, and gets its first reply again.
  write.places ??= server.change(write.effects);
  if (server.isRest && write.isMembership && isEchoed) write.reply ??= [200, server.read('/boards/1')];
  const hasBody =
    write.isCreate || (isEchoed && !write.isRemoval && !write.isMembership && !write.isTranslation);
  return (write.reply ??= hasBody ? [200, server.show(write.label)] : [204]);
}
