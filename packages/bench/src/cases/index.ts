import type { Case } from '../measure';
import { edit, editRequests } from './edit';
import { get, invalidate, refetch } from './fetching';
import { http } from './http';
import { deserialize, normalize } from './json-api';
import { churn, heap } from './memory';
import {
  createsRefused,
  createsSent,
  pushesInOutage,
  restCreatesRefused,
  restCreatesSent,
} from './offline-queue';
import { addPage, loadEarlierPages, loadPages, scroll } from './pages';
import { mount, push } from './react';
import { leave } from './readers';
import { restChange, restIntake } from './rest';
import { restore, restoreSmall, save, transfer } from './saving';
import { peek, set, watch } from './store';
import {
  firstLoad,
  newReaders,
  pages,
  poll,
  refetchModel,
  refetchReaders,
  refetchSchema,
  refetchWhole,
} from './whole-job';
import { failInBacklog, layOnBacklog, write } from './writes';

export const cases: Record<string, Case> = {
  firstLoad,
  refetchSchema,
  refetchModel,
  refetchReaders,
  refetchWhole,
  poll,
  newReaders,
  pages,
  edit,
  editRequests,
  peek,
  set,
  watch,
  get,
  invalidate,
  mount,
  deserialize,
  normalize,
  restIntake,
  restChange,
  push,
  http,
  heap,
  churn,
  pushesInOutage,
  refetch,
  leave,
  write,
  layOnBacklog,
  failInBacklog,
  createsSent,
  createsRefused,
  restCreatesSent,
  restCreatesRefused,
  addPage,
  loadPages,
  loadEarlierPages,
  scroll,
  transfer,
  save,
  restoreSmall,
  restore,
};
