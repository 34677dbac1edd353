export { createClient } from './client/create-client';
export {
  HttpError,
  LimitError,
  NetworkError,
  ParseError,
  TimeoutError,
  ValidationError,
} from './errors/errors';
export { buildArrayModel, buildObjectModel } from './model/models';
export { definePages } from './pages/define-pages';
export { prefetchPages } from './pages/prefetch-pages';
export { watchPages } from './pages/watch-pages';
export { defineRead } from './read/define-read';
export { dehydrate } from './ssr/dehydrate';
export { hydrate } from './ssr/hydrate';
export { request } from './transfer/request';
export { upload } from './transfer/upload';
export { path } from './url/path';
export { urls } from './url/urls';

export type { ClientOptions, Format, Plugin } from './client/options';
export type { ClearOptions, Client, EntryInfo, SetOptions } from './client/types';
export type { DataError, ValidationIssue } from './errors/errors';
export type { ClientEvent, ErrorInfo } from './events/events';
export type { Fetcher, ParsedError, ParsedReply, Progress } from './http/call';
export type { Builder, Model, Schema } from './model/builder';
export type { ModelOptions } from './model/models';
export type { PagesRead } from './pages/define-pages';
export type {
  NextPage,
  Page,
  PagesOptions,
  PagesState,
  PagesWatcher,
  PrefetchPagesOptions,
  RowOf,
} from './pages/types';
export type { Read } from './read/read-types';
export type {
  Active,
  ErrorState,
  GetOptions,
  IdleState,
  LoadingState,
  MaybeUrl,
  ReadOptions,
  State,
  SuccessState,
  UnknownMeta,
  Watcher,
} from './read/types';
export type { Links } from './store/entry';
export type { RequestOptions } from './transfer/request';
export type { UploadOptions } from './transfer/upload';
export type { HeaderValues } from './url/headers';
export type { Match } from './url/match';
export type { TypedUrl } from './url/openapi';
export type { KeyOptions, RequestSummary } from './url/request';
export type { ReadUrl } from './url/route';
export type { UrlBuilder } from './url/urls';
export type { DeleteOptions, OptimisticCache, PendingWrite, WriteOptions } from './write/types';

// The parts of signatures. An app's declarations name them when it exports a method, or a type that is inferred.
export type { InferInput } from './model/builder';
export type { Infer, NotBuilder, NotOptions, Unless } from './options/inference';
export type { PagingMembers, RowsOf } from './pages/types';
export type {
  CachedData,
  EntryName,
  InferCached,
  InferMatched,
  KeptParams,
  KeptUrl,
  ReadMembers,
  ReadObject,
  RouteOf,
  UrlOrRead,
} from './read/read-types';
export type { NoUrl } from './read/types';
export type { OpenApiRoute, PathValues } from './url/openapi';
export type { Operation, Routed } from './url/route';
export type {
  BodyOf,
  DataOf,
  IfReadable,
  IfTyped,
  PartOf,
  ReadableUrl,
  ReadParams,
  ResultOf,
  WritableUrl,
  ParamsOption,
} from './url/route-checks';
