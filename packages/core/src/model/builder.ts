import { isObject } from '../data/objects';
import {
  describe,
  toError,
  ValidationError,
  type DataError,
  type ErrorSubject,
  type ValidationIssue,
} from '../errors/errors';

/** What a schema's `validate` gives. */
export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly ValidationIssue[] };

/** A Standard Schema: zod 3.24+ or 4, zod/mini, valibot, arktype. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

// As a method, the function may declare a narrower parameter than it is given.
type BuildFunction<Output, Input> = { build(data: Input): Output }['build'];

/** Turns cached data into what the app shows: a synchronous function, or a schema. */
export type Builder<Output = unknown, Input = unknown> =
  | Schema<Output>
  | BuildFunction<NoInfer<Output>, Input>
  // The last two add no values, and only steer inference. An arktype schema can be called, and then returns
  // its errors too. So a function's result counts in full only if it has no members, and else yields to a schema's.
  | { (data: Input): Output; readonly '~bare': never }
  | BuildFunction<Output & {}, Input>;

/** A builder from `buildObjectModel` or `buildArrayModel`. It checks any data, and expects `Input`. */
// The compiler infers `Input` from this alias's name, so a model's type stays exactly a function's.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Model<Output = unknown, Input = unknown> = (data: unknown) => Output;

/** A shape from which to infer what a builder expects. */
export type InferInput<Input> =
  | { readonly '~standard': { readonly types?: { readonly input: Input } | undefined } }
  | Model<unknown, Input>
  | ((data: Input) => unknown);

export interface BuildResult {
  output?: unknown;
  error?: DataError;
  /** Mismatches that a model let pass. */
  mismatches: ValidationError[];
}

/** The build under way. Builders are synchronous, so a model finds it however deep it is called. */
let running: { subject: ErrorSubject; mismatches: ValidationError[] } | undefined;

export function isSchema(value: unknown): value is Schema {
  return (isObject(value) || typeof value === 'function') && '~standard' in value;
}

export function refuseAsync<Value>(value: Value | Promise<Value>, fault = 'the builder is async'): Value {
  if (!(value instanceof Promise)) return value;
  const error = new TypeError(describe(running?.subject, `${fault}; builders must be synchronous`));
  value.catch((cause: unknown) => (error.cause = cause));
  throw error;
}

export function validate<Output>(schema: Schema<Output>, data: unknown): SchemaResult<Output> {
  // zod answers with a rejected promise when a transform throws.
  return refuseAsync(schema['~standard'].validate(data), 'the schema threw (see the cause) or is async');
}

export function mismatchOf(issues: readonly ValidationIssue[]): ValidationError {
  return new ValidationError(issues, running?.subject);
}

export function letPass(issues: readonly ValidationIssue[]): void {
  if (running) running.mismatches.push(mismatchOf(issues));
  else console.error(mismatchOf(issues));
}

export function runBuilder(builder: Builder, data: unknown, subject: ErrorSubject): BuildResult {
  const outer = running;
  const { mismatches } = (running = { subject, mismatches: [] });
  try {
    // A schema first, since arktype's are functions too.
    if (!isSchema(builder)) return { output: refuseAsync(builder(data)), mismatches };
    const result = validate(builder, data);
    if (result.issues) throw mismatchOf(result.issues);
    return { output: result.value, mismatches };
  } catch (error) {
    return { error: toError(error, subject), mismatches: [] };
  } finally {
    running = outer;
  }
}
