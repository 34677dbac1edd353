import type { Members } from '../data/objects';
import { emit, guard, report } from '../events/events';
import { tellPlugins } from '../events/plugins';
import { plainJson } from '../format/format';
import { pageAddress } from '../host/platform';
import {
  AMOUNT,
  ARRAY,
  checkOptions,
  demand,
  FUNCTION,
  HEADERS,
  OBJECT,
  STRING,
  type OptionRules,
} from '../options/check-options';
import { DEFAULT_RULES } from '../read/options';
import type { ReadSettings } from '../read/types';
import type { Entry } from '../store/entry';
import { evict } from '../store/retention';
import { Scheduler } from '../time/scheduler';
import type { Task } from '../time/tasks';
import { hrefOf, originOf, resolveUrl } from '../url/address';
import { addHeaders } from '../url/headers';
import { withoutTrailingSlash } from '../url/request';
import { clientsMade, type Context, type FormatFactory, type PluginFactory } from './context';
import type { ClientOptions } from './options';

const CLIENT_RULES: OptionRules = {
  ...DEFAULT_RULES,
  baseUrl: STRING,
  headers: `${FUNCTION}, ${HEADERS}`,
  trustedOrigins: ARRAY,
  credentials: STRING,
  onUnauthorized: FUNCTION,
  onError: FUNCTION,
  scope: STRING,
  format: OBJECT,
  plugins: ARRAY,
  ky: FUNCTION,
  fetch: FUNCTION,
  parseJson: FUNCTION,
  stringifyJson: FUNCTION,
  parseError: FUNCTION,
  maxEntries: AMOUNT,
  maxBytes: AMOUNT,
};

const DEFAULTS: ClientOptions = {
  ttl: 30_000,
  staleWhileRevalidate: Infinity,
  gcTime: 300_000,
  retry: 2,
  timeout: 30_000,
  refetchOnFocus: true,
  refetchOnReconnect: true,
};

export function createContext(given: ClientOptions | undefined): Context {
  const options = checkOptions<ClientOptions>(given, CLIENT_RULES, DEFAULTS);
  const format = options.format as FormatFactory | undefined;
  const plugins = (options.plugins ?? []) as unknown as (PluginFactory | undefined)[];
  const origins = options.trustedOrigins?.map((origin) => resolveUrl(String(origin))) ?? [];
  const baseUrl = options.baseUrl && withoutTrailingSlash(options.baseUrl);
  const base = resolveUrl(baseUrl || '/', pageAddress());
  demand(
    !/[?#]/.test(baseUrl ?? '') && (!base || (!base.credentials && (base.host || base.path[0] === '/'))),
    'baseUrl',
    'a URL or a path, with no query or password',
  );
  demand(
    origins.every((origin) => origin?.host),
    'trustedOrigins',
    'origins such as https://example.com',
  );
  demand(
    /^(omit|same-origin|include)$/.test(options.credentials ?? 'omit'),
    'credentials',
    'omit, same-origin or include',
  );
  demand(!format || format.startFormat, 'format', 'the result of jsonApi() or restApi()');
  demand(
    plugins.every((plugin) => plugin?.startPlugin),
    'plugins',
    'results of persist(), syncTabs() or logger()',
  );
  if (typeof options.headers === 'object') addHeaders(new Headers(), options.headers);

  const context: Context = {
    options,
    readDefaults: Object.fromEntries(
      Object.keys(DEFAULT_RULES).map((name) => [name, (options as Members)[name]]),
    ) as unknown as ReadSettings,
    format: plainJson,
    scope: options.scope,
    baseUrl,
    absoluteBase: base && withoutTrailingSlash(hrefOf(base)),
    trustedOrigins: [base, ...origins].flatMap((origin) => (origin ? originOf(origin) : [])),

    entries: new Map(),
    groups: new Map(),
    openLayers: new Set(),
    scheduler: new Scheduler((due) => ('run' in due ? (due as Task).run() : evict(context, due as Entry))),
    oldest: undefined,
    newest: undefined,
    unusedCount: 0,
    maxEntries: options.maxEntries ?? 10_000,
    pending: new Set(),
    batchDepth: 0,
    beforeEvict: (entry) => tellPlugins(context, 'entryLeaving', entry),
    onEvict: (entry) => emit(context, 'evict', entry),
    onCallbackError: (error) => report(context, error),

    loads: new Map(),
    onLoadsChange: new Set(),
    shownAsPrevious: new Map(),
    pastInvalidations: new Map(),
    forgottenAt: 0,
    unsettled: new Set(),
    lastAttempts: new Set(),
    queues: new Map(),
    writeCount: 0,
    serial: ++clientsMade.count,
    renewalsFinished: 0,
    onReconnect: new Set(),
    listeners: new Set(),
    onError: options.onError,
    plugins: [],
    clearedAt: 0,
    isDisposed: false,
  };

  if (format) context.format = format.startFormat(context);
  for (const plugin of plugins)
    guard(context, undefined, () => context.plugins.push(plugin!.startPlugin(context)));
  const waits = context.plugins.flatMap(({ ready }) => ready ?? []);
  if (waits.length) context.ready = Promise.allSettled(waits).then(() => (context.ready = undefined));
  return context;
}
