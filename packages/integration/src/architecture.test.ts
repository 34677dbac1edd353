import { join } from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';
import { root } from './testing/workspace';

const eslint = new ESLint({ cwd: root, ruleFilter: ({ ruleId }) => ruleId === 'architecture/imports' });

async function complaintsAbout(file: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, 'packages', file) });
  return messages.map(({ messageId, message }) => messageId ?? message);
}

describe('the lint rule for imports', () => {
  it.each([
    ['core/src/store/new.ts', `import { send } from '../http/send';`, 'forbidden'],
    ['core/src/store/new.ts', `import type { Call } from '../http/call';`, 'forbidden'],
    ['core/src/store/new.ts', `import { useState } from 'react';`, 'forbidden'],
    ['core/src/read/new.ts', `import ky from 'ky';`, 'forbidden'],
    ['core/src/read/new.ts', `import { z } from 'zod';`, 'forbidden'],
    ['core/src/read/new.ts', `import { startWrite } from '../write/write';`, 'forbidden'],
    ['core/src/read/new.ts', `import type { Write } from '../write/writes';`, 'forbidden'],
    ['core/src/write/new.ts', `import type { Context } from '../client/context';`, 'forbidden'],
    ['core/src/records/new.ts', `import { Linkage } from '../jsonapi/document/linkage';`, 'forbidden'],
    ['core/src/store/entry.ts', `import type { Store } from './store';`, 'circle'],
    ['core/src/records/record.ts', `import { merge } from './merge';`, 'circle'],
    ['react/src/read/tracked-state.ts', `import type { UseDataOptions } from './use-data';`, 'circle'],
    ['core/src/client/new.ts', `import { watchPages } from '../pages/watch-pages';`, 'forbidden'],
    ['core/src/client/new.ts', `await import('../persist');`, 'forbidden'],
    ['core/src/index.ts', `export * from './jsonapi';`, 'forbidden'],
    ['core/src/tabs/new.ts', `export type { Edge } from '../jsonapi/cache/nodes';`, 'forbidden'],
    ['core/src/jsonapi/cache/new.ts', `import { logger } from '../../logger';`, 'forbidden'],
    ['core/src/unplaced/new.ts', ``, 'unknown'],
    ['react/src/read/new.ts', `import { get } from '../../../core/src/read/get';`, 'forbidden'],
    ['react/src/read/new.ts', `import { jsonApi } from '@x/core/jsonapi';`, 'forbidden'],
    ['react/src/index.ts', `export { Devtools } from './devtools';`, 'forbidden'],
  ])('refuses in %s: %s', async (file, code, complaint) => {
    expect(await complaintsAbout(file, code)).toEqual([complaint]);
  });

  it.each([
    ['core/src/http/new.ts', `import ky from 'ky';`],
    ['core/src/write/new.ts', `import { send } from '../http/send';`],
    ['core/src/records/new.ts', `import type { Write } from '../write/writes';`],
    ['core/src/jsonapi/cache/new.ts', `import { rel } from '../write/serialize';`],
    ['core/src/store/new.test.ts', `import { createClient } from '../index';`],
    ['react/src/read/new.ts', `import { contextOf } from '@x/core/internal';`],
  ])('allows in %s: %s', async (file, code) => {
    expect(await complaintsAbout(file, code)).toEqual([]);
  });
});
