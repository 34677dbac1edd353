import type { Case } from '../measure';
import { get, invalidate, refetch } from './fetching';
import { http } from './http';
import { deserialize, normalize } from './json-api';
import { churn, heap } from './memory';
import { addPage, loadEarlierPages, loadPages, scroll } from './pages';
import { mount, push } from './react';
import { leave, newReaders, sharedRefetch } from './readers';
import { restore, restoreSmall, save, transfer } from './saving';
import { peek, set, watch } from './store';
import { failInBacklog, layOnBacklog, write } from './writes';

export const cases: Record<string, Case> = {
  peek,
  set,
  watch,
  get,
  invalidate,
  mount,
  deserialize,
  normalize,
  push,
  http,
  heap,
  churn,
  refetch,
  sharedRefetch,
  newReaders,
  leave,
  write,
  layOnBacklog,
  failInBacklog,
  addPage,
  loadPages,
  loadEarlierPages,
  scroll,
  transfer,
  save,
  restoreSmall,
  restore,
};
