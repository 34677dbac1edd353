import { isObject } from '../data/objects';
import type { KeyOptions } from './request';

/** What names an entry, of a read from `defineRead` or `definePages`. */
export interface ReadTarget extends KeyOptions {
  url: string;
}

/** A schema may have a `url` too, as zod's strings do. */
export const isRead = (value: unknown): value is ReadTarget =>
  isObject(value) && 'url' in value && !('~standard' in value);

/** `definePages` always sets `maxPages`, which tells a list from a single read however it has been spread. */
export const isPagedRead = (read: ReadTarget): boolean => 'maxPages' in read;
