// What `@x/react` needs beyond the public API. It promises nothing, and may change in any release.
export { contextOf, type Context } from '../client/context';
export { isSameList } from '../data/objects';
export { abortError, errorsOf, toError } from '../errors/errors';
export { guard, report } from '../events/events';
export { createPagesWatcher } from '../pages/pages-watcher';
export type { RowOf } from '../pages/types';
export type { Binding } from '../read/binding';
export { reportBuild } from '../read/build';
export { holdRead, type HeldRead } from '../read/hold-read';
export { prepareRead, type PreparedRead } from '../read/prepared-read';
export type { AdjustSituation } from '../read/state';
export type { Active, ErrorState, SuccessState, UnknownMeta } from '../read/types';
export { EntryWatcher } from '../read/watcher';
export { parseState, restoreState, type DehydratedState } from '../ssr/hydrate';
export type { Entry, Payload } from '../store/entry';
export { viewOf } from '../store/view';
export { schedule, type Task } from '../time/tasks';
