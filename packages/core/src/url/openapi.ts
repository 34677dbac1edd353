import type { Routed } from './route';

type JsonType = `${string}${'/' | '+'}json${'' | `;${string}`}`;

// Spring's generator writes the wildcard for JSON, and for a file too, whose schema is a string.
type JsonIn<Content> = Content extends { 'application/json': infer Json }
  ? Json
  : keyof Content & JsonType extends never
    ? Content extends { '*/*': infer Json extends object }
      ? Json
      : unknown
    : Content[Extract<keyof Content, JsonType>];

/** An empty reply is `null` to the client. */
type DataIn<Reply> = Reply extends { content?: undefined }
  ? null
  : Reply extends { content: infer Content }
    ? JsonIn<Content>
    : null;

type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | '2XX';

type ReplyData<Replies> = [keyof Replies & SuccessStatus] extends [never]
  ? unknown
  : DataIn<Replies[keyof Replies & SuccessStatus]>;

type BodyAs<MediaType, Content> = MediaType extends JsonType | '*/*'
  ? Content[MediaType & keyof Content]
  : MediaType extends `multipart/${string}`
    ? FormData
    : MediaType extends `application/x-www-form-urlencoded${string}`
      ? URLSearchParams
      : string | Blob | ArrayBuffer | ArrayBufferView;

type BodyIn<Request> = Request extends { content: infer Content }
  ? BodyAs<keyof Content, Content>
  : undefined;

type NoParams = Record<string, 'This path takes no params'>;

/** The `Operation` for a generated one. Its members are worked out only when a call needs them. */
export interface OpenApiOperation<Generated> {
  data: Generated extends { responses: infer Replies } ? ReplyData<Replies> : unknown;
  params: Generated extends { parameters?: { query?: infer Query } }
    ? [Query] extends [object]
      ? [Query] extends [never]
        ? NoParams
        : Query
      : NoParams
    : NoParams;
  body: 'requestBody' extends keyof Generated
    ? BodyIn<Generated['requestBody' & keyof Generated]>
    : undefined;
}

type OperationAt<Item, Method extends string> =
  Item extends Record<Method, infer Generated> ? OpenApiOperation<Generated> : undefined;

export interface OpenApiRoute<Paths, Path extends keyof Paths> {
  get: OperationAt<Paths[Path], 'get'>;
  post: OperationAt<Paths[Path], 'post'>;
  put: OperationAt<Paths[Path], 'put'>;
  patch: OperationAt<Paths[Path], 'patch'>;
  delete: OperationAt<Paths[Path], 'delete'>;
}

/** A string from `urls`, which carries the types of its path. */
export type TypedUrl<Paths, Path extends keyof Paths> = string & Routed<OpenApiRoute<Paths, Path>>;

type NamesIn<Path> = Path extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;

type DeclaredValue<Generated, Name extends string> = Generated extends {
  parameters: { path: Record<Name, infer Value> };
}
  ? Value
  : never;

type OrAnySegment<Value> = [Value] extends [never] ? string | number : Value;

type IsSeveral<Path, All = Path> = Path extends unknown ? ([All] extends [Path] ? false : true) : never;

/** What follows a path in a call of `urls`' function: a value for each `{name}`, if it has any. */
// The brackets and the `infer` keep the compiler from first working it out for every path of the API.
export type PathValues<Paths, Path extends keyof Paths> = [NamesIn<Path>] extends [never]
  ? []
  : // A misspelt path is inferred as all of them, and must be blamed before any missing values.
    [keyof Paths, true] extends [Path, IsSeveral<Path>]
    ? [values?: object]
    : [Paths[Path]] extends [infer Item]
      ? [values: { [Name in NamesIn<Path>]: OrAnySegment<DeclaredValue<Item[keyof Item], Name>> }]
      : never;
