import { isObject, isPlainObject, put, type Members } from '../data/objects';
import type { ValidationIssue } from '../errors/errors';
import { isSchema, validate, type Schema } from './builder';

/** Where zod and valibot keep an object's fields, and the schema inside a wrapper such as `nullable`. */
interface Exposed {
  shape?: Members;
  entries?: Members;
  wrapped?: unknown;
  def?: { shape?: Members; innerType?: unknown };
  _def?: { innerType?: unknown; schema?: unknown; effect?: { type: string } };
}

function fieldsOf(schema: unknown): Members | undefined {
  if (!isSchema(schema)) return undefined;
  const { shape, entries, wrapped, def, _def } = schema as Exposed;
  // zod 3 wraps a refined object, where the others keep it.
  const refined = _def?.effect?.type === 'refinement' ? _def.schema : undefined;
  return shape ?? def?.shape ?? entries ?? fieldsOf(wrapped ?? (def ?? _def)?.innerType ?? refined);
}

/** What valibot's `exactOptional` gives a missing field. Every other default comes from validating `undefined`. */
function exactDefault({ type, default: given }: Members): unknown {
  if (type === 'exact_optional') return typeof given === 'function' ? given() : given;
}

/** Data that does not match `schema`, with the conversions and defaults of those of its fields that do. */
export function withValidFields(schema: Schema, data: unknown, issues: readonly ValidationIssue[]): unknown {
  const fields = isPlainObject(data) && fieldsOf(schema);
  if (!fields) return data;
  const blamed = new Set(issues.map(({ path: [step] = [] }) => (isObject(step) ? step.key : step)));
  const converted = { ...data };
  for (const [name, field] of Object.entries(fields)) {
    const isPresent = Object.hasOwn(data, name);
    // A field that is there may be valid though it is blamed, by a rule that compares it with another.
    if (!isSchema(field) || (!isPresent && blamed.has(name))) continue;
    const result = validate(field, isPresent ? data[name] : exactDefault(field as unknown as Members));
    if (!result.issues && (isPresent || result.value !== undefined)) put(converted, name, result.value);
  }
  return converted;
}
