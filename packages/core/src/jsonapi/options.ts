import { BOOLEAN, checkOptions, demand, FUNCTION, STRING } from '../options/check-options';
import type { JsonApiOptions } from './types';

export function checkJsonApiOptions(given: JsonApiOptions | undefined): JsonApiOptions {
  const options = checkOptions<JsonApiOptions>(
    given,
    { deep: BOOLEAN, case: STRING, variant: FUNCTION },
    { case: 'snake' },
  );
  demand(/^(snake|kebab|camel)$/.test(options.case!), 'case', 'snake, kebab or camel');
  return options;
}
