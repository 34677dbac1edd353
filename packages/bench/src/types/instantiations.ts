// Usage: npm run bench:types. Counts the compiler's type instantiations for the same calls, typed from GitHub's
// OpenAPI document by the built packages and by openapi-fetch. Fails unless ours are fewer.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { pickCalls, type Call } from './github-calls';

// Never written to: each app exists only in memory, and resolves its imports from here.
const APP = fileURLToPath(new URL('app.ts', import.meta.url)).replaceAll('\\', '/');
const IMPORT_PATHS = "import type { paths } from '@octokit/openapi-types';";
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

function check(lines: string[]): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => (file === APP ? [IMPORT_PATHS, ...lines].join('\n') : ts.sys.readFile(file));
  const program = ts.createProgram([APP], OPTIONS, host);
  const faults = ts.getPreEmitDiagnostics(program);
  if (faults.length) throw new Error(ts.formatDiagnostics(faults, host));
  return program;
}

function githubCalls(): Call[] {
  const program = check(['export type Paths = paths;']);
  const checker = program.getTypeChecker();
  const paths = checker.getTypeAtLocation(program.getSourceFile(APP)!.statements[1]!);
  return [
    ...pickCalls(checker, paths, ['get'], 150),
    ...pickCalls(checker, paths, ['post', 'put', 'patch'], 50),
  ];
}

const listOf = (...items: (string | undefined)[]): string => items.filter(Boolean).join(', ');

function ours({ method, path, values, query, body }: Call, hasHooks: boolean): string {
  const given = listOf(`url(${listOf(`'${path}'`, values)})`, body, query && `{ params: ${query} }`);
  return hasHooks && method === 'get' ? `useData(${given}).data` : `await client.${method}(${given})`;
}

function theirs({ method, path, values, query, body }: Call): string {
  const params = listOf(values && `path: ${values}`, query && `query: ${query}`);
  const init = listOf(params && `params: { ${params} }`, body && `body: ${body}`);
  return `(await client.${method.toUpperCase()}(${listOf(`'${path}'`, init && `{ ${init} }`)})).data`;
}

const calls = githubCalls();
function countFor(title: string, setUp: string, write: (call: Call) => string): number {
  const results = calls.map((call, index) => `export const result${index} = ${write(call)};`);
  const count = check([setUp, ...results]).getInstantiationCount();
  console.log(`${count.toLocaleString('en-US').padStart(10)}  ${title}`);
  return count;
}

const OUR_SET_UP = `import { createClient, urls } from '@x/core'; import { useData } from '@x/react';
  const client = createClient(), url = urls<paths>();`;
const THEIR_SET_UP = "import createClient from 'openapi-fetch'; const client = createClient<paths>();";

console.log(`Instantiations for 150 reads and 50 writes, with TypeScript ${ts.version}:`);
const ourCounts = [
  countFor('client.get', OUR_SET_UP, (call) => ours(call, false)),
  countFor('useData', OUR_SET_UP, (call) => ours(call, true)),
];
if (Math.max(...ourCounts) >= countFor('openapi-fetch', THEIR_SET_UP, theirs)) process.exitCode = 1;
