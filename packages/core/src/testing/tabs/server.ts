const PAGE_SIZE = 2;

/** One user's notes. It carries out each `Idempotency-Key` once, and keeps every title that a note has had. */
export function createServer(user, { isJsonApi, isRest, writes }) {
  const notes = ['a', 'b', 'c'].map((label, index) => ({
    id: `${index + 1}`,
    label,
    titles: ['first'],
    isGone: false,
  }));
  const replies = new Map();
  const applied = [];
  const living = () => notes.filter(({ isGone }) => !isGone);
  const find = (url) => living().find(({ id }) => url === `/notes/${id}`);

  function wrap(data) {
    if (!isJsonApi) return isRest && !Array.isArray(data) ? { data } : data;
    const rows = [data].flat();
    const lacksFirst = rows.some(({ relationships }) => relationships) && rows.every(({ id }) => id !== '1');
    return { data, included: lacksFirst ? [show(notes[0])] : undefined };
  }

  function show({ id, label, titles }) {
    const attributes = { user, label, title: titles.at(-1) };
    if (isRest) return { id: +id, ...attributes, first: { id: 1, title: notes[0].titles.at(-1) } };
    const relationships = id === '1' ? undefined : { first: { data: { type: 'notes', id: '1' } } };
    return isJsonApi ? { type: 'notes', id, attributes, relationships } : { id, ...attributes };
  }

  /** Gives the status, the body and the headers. The list with a query is paged, newest first. */
  function read(url) {
    if (url === '/notes') return [200, wrap(living().map(show))];
    if (!url.includes('?')) return find(url) ? [200, wrap(show(find(url)))] : [404];
    const before = Number(/before=(\d+)/.exec(url)?.[1] ?? Infinity);
    const rest = living()
      .filter(({ id }) => id < before)
      .reverse();
    const page = rest.slice(0, PAGE_SIZE);
    const link = `</notes?before=${page.at(-1)?.id}&view=feed>; rel="next"`;
    const rows = page.map(show).map((row) => (isRest ? { ...row, first: undefined } : row));
    return [200, wrap(rows), rest.length > PAGE_SIZE ? { link } : {}];
  }

  /** Like json-server, a REST server gives out the last id again. The model waits until no write is meant for it. */
  function nextId() {
    const { id, isGone } = notes.at(-1);
    const isFree = isRest && isGone && writes.every((write) => write.id !== id || write.isConfirmed);
    return isFree ? id : `${+id + 1}`;
  }

  function change({ method, url, body }, isEchoed) {
    const fields = isJsonApi ? body?.data.attributes : body;
    if (method === 'POST') {
      notes.push({ id: nextId(), label: fields.label, titles: [fields.title], isGone: false });
      return [201, wrap(show(notes.at(-1)))];
    }
    const note = find(url);
    if (!note) return [404];
    if (method === 'DELETE') note.isGone = true;
    else note.titles.push(fields.title);
    return method === 'PATCH' && isEchoed ? [200, wrap(show(note))] : [204];
  }

  return {
    user,
    notes,
    applied,
    living,
    read,
    write(request, isEchoed) {
      const key = request.headers.get('idempotency-key');
      if (!replies.has(key)) {
        replies.set(key, change(request, isEchoed));
        if (replies.get(key)[0] < 300) applied.push(key);
      }
      return replies.get(key);
    },
  };
}
