import { FEED } from './tab';

const rowsIn = (data) => [data?.data ?? data ?? []].flat();

function fail(tab, url, fault, data) {
  throw new Error(`${tab.name} ${url}: ${fault}: ${JSON.stringify(data)}`);
}

/** A tab never shows less than its own writes, nor another user's data. */
export function checkShown(world, tab, url, data) {
  const { server } = tab;
  const rows = rowsIn(data);
  const labels = rows.map(({ label }) => label);
  if (rows.some(({ user }) => user !== server.user)) fail(tab, url, "it shows another user's note", data);
  const pending = new Set(tab.client.writes().map(({ tag }) => tag));

  for (const write of tab.own) {
    const { kind, label, title, key } = write;
    const isPending = pending.has(key);
    // A stored copy was out of the updater's reach, and shows as stale until the server answers.
    if (!isPending && !write.coveredIn?.get(tab)?.has(url)) continue;
    const row = rows.find((each) => each.label === label);
    const isRemoved = world.writes.some((other) => other.kind === 'remove' && other.label === label);
    if (kind === 'remove' && row && Array.isArray(data)) fail(tab, url, `${key} is undone`, data);
    if (kind === 'create' && url === '/notes' && !row && !isRemoved)
      fail(tab, url, `${key} is missing`, data);
    if (kind !== 'rename' || !row || row.title === title) continue;
    const { titles } = server.notes.find((note) => note.label === label);
    const later = world.writes.slice(world.writes.indexOf(write)).some((other) => other.title === row.title);
    const isNewer = !isPending && titles.indexOf(row.title) > titles.indexOf(title);
    // A later write may still wait, as may an earlier one of a tab that had yet to hear of a sign-out.
    if (!later && !isNewer) fail(tab, url, `${key} is undone`, data);
  }
  // Only a row whose create may have been carried out unanswered can be there beside its draft.
  const doubled = labels.filter((label, index) => labels.indexOf(label) !== index);
  if (
    doubled.some((label) => !pending.has(world.writes.find((write) => write.label === label)?.key)) &&
    !tab.client.inspect().some(({ fetching, stale }) => fetching || stale)
  )
    fail(tab, url, 'a row is doubled', data);
}

export function checkEqualsServer(tab) {
  const { server } = tab;
  for (const [url, watcher] of tab.watchers) {
    const { data, error, fetching } = watcher.getSnapshot();
    if (fetching) fail(tab, url, 'it is still fetching', data);
    const all = server.living();
    const notes =
      url === FEED ? all.toReversed() : all.filter(({ id }) => url === '/notes' || url === `/notes/${id}`);
    const shown = rowsIn(data).map(({ id, label, title }) => `${id} ${label} ${title}`);
    const expected = notes.map(({ id, label, titles }) => `${id} ${label} ${titles.at(-1)}`);
    const isBehind = ({ first }) => first && first.title !== server.notes[0].titles.at(-1);
    if (error || rowsIn(data).some(isBehind) || `${shown}` !== `${expected}`)
      fail(tab, url, `at rest the server has ${expected} (${error})`, data);
  }
}

/** Every accepted write arrives once and in order, or is reported, or was dropped by the app. */
export function checkWrites(world, isStored) {
  const { writes } = world;
  for (const write of writes) {
    const { key, server, id, page } = write;
    const place = server.applied.indexOf(key);
    if (place < 0 && !write.isReported && !write.isAborted && !(write.isLate && isStored(write)))
      throw new Error(`${key} was lost`);
    const later = writes.slice(writes.indexOf(write) + 1);
    const overtaker = later.find(
      (other) =>
        other.server === server &&
        !other.isLate &&
        !(other.isReported && server !== world.server) &&
        (other.page === page || (id && other.id === id)) &&
        server.applied.slice(0, Math.max(0, place)).includes(other.key),
    );
    if (overtaker) throw new Error(`${overtaker.key} overtook ${key}`);
  }
}
