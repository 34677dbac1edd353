export { restApi } from './format';
export { push } from './push';
export type { Identify, RestApiOptions, Templates } from './types';
export { collection } from './write/collection';
export type { Collection, CollectionOptions, CreateOptions, FieldsInput } from './write/collection-types';
