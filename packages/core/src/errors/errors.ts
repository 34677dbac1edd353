/** One mismatch that a schema found, in the shape that Standard Schema gives it. */
export interface ValidationIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

/** The type of every error. Each member is optional, so `error?.status` compiles. */
export interface DataError extends Error {
  /** The HTTP status. */
  status?: number;
  /** The request's URL, without `baseUrl`. */
  url?: string;
  method?: string;
  /** The error reply's body: its JSON, or else its text. */
  body?: unknown;
  /** From `parseError` or a JSON:API error object. */
  code?: string;
  /** From `parseError`, a JSON:API error object or a problem document. */
  title?: string;
  /** From `parseError`, a JSON:API error object or a problem document. */
  detail?: string;
  /** From a JSON:API error object. */
  source?: { pointer?: string; parameter?: string; header?: string };
  /** From `parseError`, or the camelCase name of the field that `source.pointer` points at. */
  field?: string;
  /** All of the reply's errors, this one first. */
  errors?: DataError[];
  /** What the schema found. */
  issues?: readonly ValidationIssue[];
}

/** The request that an error is about. */
export interface ErrorSubject {
  url: string;
  method: string;
}

export type ErrorDetails = Pick<DataError, 'status' | 'code' | 'title' | 'detail' | 'source' | 'field'>;

export function describe(subject: ErrorSubject | undefined, cause: string): string {
  return subject ? `${subject.method} ${subject.url}: ${cause}` : cause;
}

/** What the error classes share. No app is given one that is nothing more. */
class RequestError extends Error implements DataError {
  declare url?: string;
  declare method?: string;

  constructor(cause: string, subject?: ErrorSubject, options?: { cause?: unknown }) {
    super(describe(subject, cause), options);
    this.url = subject?.url;
    this.method = subject?.method;
  }
}

/** The server answered with an error status, or with a JSON:API error document. */
export class HttpError extends RequestError {
  override name = 'HttpError';
  declare status: number;
  /** The reply's JSON, or else its text. */
  declare body: unknown;
  declare code?: string;
  declare title?: string;
  declare detail?: string;
  declare source?: DataError['source'];
  /** The camelCase name of the field that `source.pointer` points at. */
  declare field?: string;
  /** All of the reply's errors, this one first. */
  declare errors: HttpError[];

  constructor(
    cause: string,
    subject?: ErrorSubject,
    details?: Pick<DataError, 'status' | 'body' | 'code' | 'title' | 'detail' | 'source' | 'field'>,
  ) {
    super(cause, subject);
    Object.assign(this, details);
    // The list holds this error, so it must stay out of `JSON.stringify`.
    Object.defineProperty(this, 'errors', { value: [this], writable: true });
  }
}

/** The connection failed or was cut. */
export class NetworkError extends RequestError {
  override name = 'NetworkError';
}

/** An attempt took longer than `timeout`. */
export class TimeoutError extends RequestError {
  override name = 'TimeoutError';
}

/** A body, a document or a saved state could not be read. */
export class ParseError extends RequestError {
  override name = 'ParseError';
}

/** A body is larger than `maxBytes`, or is nested too deeply. */
export class LimitError extends RequestError {
  override name = 'LimitError';
}

/** The data does not match a builder's schema. */
export class ValidationError extends RequestError {
  override name = 'ValidationError';
  declare issues: readonly ValidationIssue[];

  constructor(issues: readonly ValidationIssue[], subject?: ErrorSubject) {
    const listed = issues.slice(0, 3).map(({ path = [], message }) => {
      const names = path.map((step) => String(typeof step === 'object' ? step.key : step));
      return `${names.join('.') || 'data'}: ${message}`;
    });
    if (issues.length > 3) listed.push(`${issues.length - 3} more`);
    super(`the data does not match its schema (${listed.join('; ')})`, subject);
    this.issues = issues;
  }
}

/** An ordinary `Error` about a request, for a failure that has no class of its own. */
export function plainError(cause: string, subject?: ErrorSubject, options?: { cause?: unknown }): DataError {
  const { url, method } = subject ?? {};
  return Object.assign(new Error(describe(subject, cause), options), { url, method });
}

export function abortError(subject: ErrorSubject | undefined, cause = 'aborted'): DataError {
  return Object.assign(plainError(cause, subject), { name: 'AbortError' });
}

/** One error for each error object of a reply. The first is returned, and lists them all. */
export function httpError(
  subject: ErrorSubject | undefined,
  status: number | undefined,
  body: unknown,
  objects: ErrorDetails[],
): HttpError {
  const errors = objects.map((details) => {
    const code = status ?? details.status;
    const { message, detail, title, error } = Object(body) as Record<string, unknown>;
    const reason = [details.detail, details.title, details.code, message, detail, title, error].find(
      (text): text is string => typeof text === 'string',
    );
    const cause = `the server answered ${code ?? 'with an error'}${reason ? ` (${reason.slice(0, 300)})` : ''}`;
    return new HttpError(cause, subject, { ...details, status: code, body });
  });
  for (const error of errors) error.errors = errors;
  return errors[0]!;
}

/** Users' callbacks may throw anything; states and rejections always hold an `Error`. */
export function toError(thrown: unknown, subject?: ErrorSubject): DataError {
  if (thrown instanceof Error) return thrown;
  const { message, status } = Object(thrown) as Partial<DataError>;
  const cause =
    message ?? (typeof thrown === 'object' ? `failed (${status ?? 'no message'})` : String(thrown));
  return Object.assign(plainError(cause, subject, { cause: thrown }), { status });
}

export function errorsOf(error: DataError): DataError[] {
  return error instanceof HttpError ? error.errors : [error];
}
