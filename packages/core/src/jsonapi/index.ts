export { deserialize } from './document/deserialize';
export { jsonApi } from './format';
export { push } from './push';
export type {
  Deserialized,
  DeserializeOptions,
  Identifier,
  JsonApiOptions,
  Resource,
  Serialized,
} from './types';
export { collection } from './write/collection';
export type {
  Collection,
  CollectionOptions,
  CollectionWriteOptions,
  CreateOptions,
  FieldsInput,
} from './write/collection-types';
export { rel, serialize } from './write/serialize';
export type { Relationship, RelationshipTarget, TargetInput } from './write/serialize';
