import { isObject } from '../data/objects';
import type { ValidationIssue } from '../errors/errors';
import { BOOLEAN, checkOptions, kindOf } from '../options/check-options';
import type { Infer } from '../options/inference';
import {
  isSchema,
  letPass,
  mismatchOf,
  refuseAsync,
  validate,
  type InferInput,
  type Model,
  type Schema,
} from './builder';
import { withValidFields } from './valid-fields';

export interface ModelOptions {
  /** Makes a mismatch the state's error, where it would be reported and let pass. @defaultValue false */
  strict?: boolean | undefined;
}

interface Modelled<Output> {
  output?: Output;
  issues?: readonly ValidationIssue[];
  /** The issues cannot be let pass. */
  isRefused?: boolean;
}

function createModel<Valid, Output>(
  schema: Schema<Valid>,
  transformer: ((data: Valid) => Output) | undefined,
  options: ModelOptions | undefined,
): (data: unknown) => Modelled<Output> {
  if (!isSchema(schema)) throw new TypeError(`The schema must be a Standard Schema; got ${kindOf(schema)}`);
  if (transformer !== undefined && typeof transformer !== 'function') {
    throw new TypeError(`The transformer must be a function; got ${kindOf(transformer)}`);
  }
  const { strict } = checkOptions<ModelOptions>(options, { strict: BOOLEAN });
  const transform = (data: unknown): Output =>
    transformer ? refuseAsync(transformer(data as Valid)) : (data as Output);

  return (data) => {
    const result = validate(schema, data);
    if (!result.issues) return { output: transform(result.value) };
    try {
      if (!strict)
        return { output: transform(withValidFields(schema, data, result.issues)), issues: result.issues };
    } catch {
      // The mismatch is the likely cause, and says more than the transformer's error.
    }
    return { issues: result.issues, isRefused: true };
  };
}

/**
 * A builder that validates with `schema`, then transforms. On a mismatch it reports a `ValidationError`
 * and goes on with the valid fields converted and the rest as it came, unless `strict` is set.
 *
 * @example
 * const userBuilder = buildObjectModel(User, (user) => ({
 *   ...user,
 *   get name() { return `${user.firstName} ${user.lastName}`; },
 * }));
 */
export function buildObjectModel<Valid, Output = Valid, Input = unknown>(
  schema: Schema<Valid> & Infer<Input, InferInput<Input>>,
  transformer?: (data: Valid) => Output,
  options?: ModelOptions,
): Model<Output, Input> {
  const model = createModel<Valid, Output>(schema, transformer, options);
  return (data) => {
    const { output, issues, isRefused } = model(data);
    if (isRefused) throw mismatchOf(issues!);
    if (issues) letPass(issues);
    return output as Output;
  };
}

/** `buildObjectModel` for each row of a list; `schema` describes one row. An unchanged row keeps its output. */
export function buildArrayModel<Valid, Output = Valid, Input = unknown>(
  schema: Schema<Valid> & Infer<Input, InferInput<Input>>,
  transformer?: (row: Valid) => Output,
  options?: ModelOptions,
): Model<Output[], Input[]> {
  const model = createModel<Valid, Output>(schema, transformer, options);
  const modelledRows = new WeakMap<object, Modelled<Output>>();

  return (data) => {
    if (!Array.isArray(data)) throw mismatchOf([{ message: `expected an array, got ${kindOf(data)}` }]);
    const issues: ValidationIssue[] = [];
    let isRefused = false;
    const outputs = data.map((row: object, index) => {
      let modelled = modelledRows.get(row);
      if (!modelled) {
        modelled = model(row);
        if (isObject(row)) modelledRows.set(row, modelled);
      }
      for (const issue of modelled.issues ?? []) {
        issues.push({ ...issue, message: issue.message, path: [index, ...(issue.path ?? [])] });
      }
      isRefused ||= !!modelled.isRefused;
      return modelled.output as Output;
    });
    if (isRefused) throw mismatchOf(issues);
    if (issues.length) letPass(issues);
    return outputs;
  };
}
