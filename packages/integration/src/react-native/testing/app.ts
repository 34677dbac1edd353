import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as core from '@x/core';
import type * as jsonapi from '@x/core/jsonapi';
import type * as persistence from '@x/core/persist';
import type * as tabs from '@x/core/tabs';
import { build, type Plugin } from 'esbuild';
import removeTypes from 'flow-remove-types';
import { afterAll, beforeAll } from 'vitest';
import { run, temporaryFolder } from '../../testing/workspace';

/** A request as the device is handed it. */
interface SentRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
  parts?: { fieldName: string }[];
  isAborted: boolean;
}

interface Reply {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  text?: string;
  bytes?: number[];
  /** A device follows redirects by itself, and tells only where they ended. */
  redirectedTo?: string;
}

type Library = typeof core & typeof jsonapi & typeof persistence & typeof tabs;

/** What a scenario is given. */
export interface App extends Library {
  network: { requests: SentRequest[]; answer(request: SentRequest): Reply | 'silence' | 'cut' };
  /** An asynchronous store, and what it holds. */
  storage: persistence.PersistStorage;
  items: Map<string, string>;
  /** A client of https://api.example.com, with a token. */
  connect(options?: core.ClientOptions): core.Client;
  until(condition: () => unknown): Promise<void>;
  /** `resolved`, or the name of the error. */
  outcomeOf(start: () => unknown): Promise<string>;
}

interface Setting<Input> {
  input?: Input;
  /** Globals that the app lacks. */
  without?: string[];
  /** The address in `window.location`, which Expo Router defines. */
  location?: string;
}

const here = import.meta.dirname;
const reactNative = dirname(createRequire(import.meta.url).resolve('react-native/package.json'));

const reactNativeSource: Plugin = {
  name: 'react-native-source',
  setup(bundler) {
    bundler.onResolve({ filter: /\/NativeBlobModule$/ }, () => ({ path: join(here, 'native-blobs.cjs') }));
    bundler.onLoad({ filter: /react-native[\\/]Libraries[\\/]/ }, ({ path }) => ({
      contents: removeTypes(readFileSync(path, 'utf8'), { all: true }).toString(),
    }));
  },
};

/**
 * Gives a function that runs a scenario under React Native's polyfills, in a process of its own. The scenario
 * goes there as text, so it can use only its arguments and the globals. Its input and result go as JSON.
 */
export function reactNativeApp() {
  const folder = temporaryFolder();
  const polyfills = join(folder, 'polyfills.cjs');
  beforeAll(async () => {
    await build({
      entryPoints: [join(here, 'polyfills.cjs')],
      outfile: polyfills,
      bundle: true,
      platform: 'node',
      // For the very `abort-controller` that React Native depends on.
      nodePaths: [dirname(reactNative)],
      plugins: [reactNativeSource],
      tsconfigRaw: {},
      logLevel: 'error',
    });
  }, 60_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  return async <Result, Input = undefined>(
    scenario: (app: App, input: Input) => Promise<Result>,
    setting?: Setting<Input>,
  ): Promise<Result> => {
    const job = JSON.stringify({ polyfills, scenario: String(scenario), ...setting });
    return JSON.parse(await run({ cwd: here, env: { JOB: job } }, 'node', 'start.mjs'));
  };
}
