import type { Builder } from '../model/builder';
import { checkOptions, demand, type OptionRules } from '../options/check-options';
import { PAGING_RULES, READ_RULES, readArguments } from '../read/options';
import type { PreparedRead } from '../read/prepared-read';
import type { ReadSettings } from '../read/types';
import type { ReadRequest } from '../url/request';
import type { PagesOptions } from './types';

/** How one reader reads a list. `request` is for the page that its URL names. */
export interface ListRead {
  builder: Builder | undefined;
  request: ReadRequest;
  options: ReadSettings & PagesOptions;
}

export const pagesRules = (): OptionRules => ({ ...READ_RULES, ...PAGING_RULES });

export function demandCount(count: number, name: string): void {
  demand(count >= 1 && Math.floor(count) === count, name, 'a whole number (1 or more)');
}

/** Checks `(builder?, url, options?)`, and parts the options of paging from those of an ordinary read. */
export function splitArguments(given: readonly unknown[]): [readArguments: unknown[], paging: PagesOptions] {
  const rules = pagesRules();
  const [builder, url, written] = readArguments(given, rules);
  const { next, prev, rows, maxPages, ...options } = checkOptions<PagesOptions>(written, rules);
  demandCount(maxPages ?? 1, 'maxPages');
  return [[builder, url, options], { next, prev, rows, maxPages }];
}

export function toListRead(
  { builder, request, options }: PreparedRead,
  paging: PagesOptions,
): ListRead | undefined {
  return request && { builder, request, options: Object.assign({}, options, paging) as ListRead['options'] };
}
