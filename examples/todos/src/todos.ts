import { buildArrayModel, type PendingWrite } from '@x/core';
import { collection } from '@x/core/jsonapi';
import { z } from 'zod';
import { client } from './client';

const TodoSchema = z.object({
  id: z.string(),
  title: z.string(),
  done: z.boolean(),
  isDraft: z.boolean().optional(),
});

export type Todo = z.output<typeof TodoSchema>;
export const todosBuilder = buildArrayModel(TodoSchema);

export type Change =
  { action: 'add'; title: string } | { action: 'tick' | 'untick' | 'delete'; title: string; id: string };

const todos = collection<Todo>(client, 'todos');

function write(change: Change) {
  // The tag is stored with the write, so even after a reload the app can name the change and try it again.
  const options = { offline: true, tag: change };
  if (change.action === 'add') {
    const row = { into: { list: '/todos' }, draft: { isDraft: true } };
    return todos.create({ title: change.title, done: false }, { ...options, ...row });
  }
  if (change.action === 'delete') return todos.remove(change.id, options);
  return todos.update(change.id, { done: change.action === 'tick' }, options);
}

/** Shows a change at once, and sends it when it can. If it is refused, it is undone, and `Failures` says so. */
export function save(change: Change) {
  write(change).catch(() => {});
}

export const changeOf = ({ tag }: PendingWrite) => tag as Change;
