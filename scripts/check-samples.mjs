// Type-checks the manual's `ts` and `tsx` samples against the built packages, and checks its relative links.
//
// Each sample is a whole module. One whose first line is `// name.ts` can be imported by the others as
// './name'. One that follows `<!-- same as path -->` must equal that file, which a test runs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import './setup.mjs';

// Imported in turn, because they exist only after the setup.
const { default: ts } = await import('typescript');
const { parsers } = await import('prettier/plugins/markdown');

/**
 * @typedef {object} Node A node of Markdown's syntax tree.
 * @property {string} type
 * @property {{ start: { line: number } }} position
 * @property {Node[]} [children]
 * @property {string} [value]
 * @property {string} [lang]
 * @property {string} [url]
 */

// The samples' imports resolve as they would in these packages, the first of which has the builds by name.
const IMPORTERS = ['packages/integration', 'packages/react', 'packages/core', 'examples/helpdesk'].map(
  (folder) => resolve(folder, 'sample.ts'),
);
// Never written to: the samples exist only in memory.
const SAMPLE_FOLDER = resolve('docs').replaceAll('\\', '/');
// Next.js is too large for the workspace. The sample that imports it equals a file that its example builds.
const NEXT_TYPES = "declare module 'next/server' { export function connection(): Promise<void>; }";

const pages = [
  ...['.', 'docs'].flatMap((folder) => readdirSync(folder).map((name) => join(folder, name))),
  ...readdirSync('packages').map((name) => join('packages', name, 'README.md')),
].filter((file) => file.endsWith('.md') && existsSync(file));

/** @type {string[]} */
const faults = [];
/** @type {Map<string, { code: string, page: string, line: number }>} */
const samples = new Map();

/** @type {(node: Node) => Node[]} */
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];

/** @param {string} page */
async function nodesOf(page) {
  return flatten(await parsers.markdown.parse(readFileSync(page, 'utf8'), /** @type {never} */ ({})));
}

/** @param {Node} heading */
function anchorOf(heading) {
  const text = flatten(heading).reduce((all, { value = '' }) => all + value, '');
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/**
 * @param {string} page
 * @param {string} url
 */
async function leadsSomewhere(page, url) {
  if (/^[a-z]+:/i.test(url)) return true;
  const [path, anchor] = decodeURI(url).split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(target)) return false;
  if (!anchor || !target.endsWith('.md')) return true;
  return (await nodesOf(target)).some((node) => node.type === 'heading' && anchorOf(node) === anchor);
}

/** @param {string} page */
async function readPage(page) {
  const nodes = await nodesOf(page);
  for (const [index, { type, url, lang, value: code = '', position }] of nodes.entries()) {
    const { line } = position.start;
    if (url && !(await leadsSomewhere(page, url))) faults.push(`${page}:${line}: broken link to ${url}`);
    if (type !== 'code') continue;

    const original = /^<!-- same as (\S+) -->$/.exec(nodes[index - 1]?.value ?? '')?.[1];
    if (original && (!existsSync(original) || readFileSync(original, 'utf8').trim() !== code.trim())) {
      faults.push(`${page}:${line}: the sample differs from ${original}`);
    }
    if (!/^(tsx?|typescript)$/.test(lang ?? '')) continue;
    const name =
      /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `${samples.size}.${lang === 'tsx' ? lang : 'ts'}`;
    const file = `${SAMPLE_FOLDER}/${name}`;
    if (samples.has(file)) faults.push(`${page}:${line}: another sample is named ${name}`);
    else samples.set(file, { code, page, line });
  }
}

function compileSamples() {
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, moduleDetection: 'force', types: ['node'] },
    '.',
  );
  const host = ts.createCompilerHost(options);
  const files = new Map([...samples].map(([file, { code }]) => [file, code]));
  files.set(`${SAMPLE_FOLDER}/next.d.ts`, NEXT_TYPES);
  host.fileExists = (file) => files.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({ text }) => {
      const places = samples.has(importer) && !text.startsWith('.') ? IMPORTERS : [importer];
      const found = places
        .map((place) => ts.resolveModuleName(text, place, options, host).resolvedModule)
        .find((module) => module && /\.[cm]?tsx?$/.test(module.extension));
      return { resolvedModule: found };
    });

  const program = ts.createProgram([...files.keys()], options, host);
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(program)) {
    const sample = file && samples.get(file.fileName);
    const place = sample
      ? `${sample.page}:${sample.line + 1 + file.getLineAndCharacterOfPosition(start).line}`
      : relative('.', file?.fileName ?? 'tsconfig.base.json');
    faults.push(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  }
}

for (const page of pages) await readPage(page);
if (samples.size) compileSamples();
else faults.push('No samples were found');

for (const fault of faults) console.error(fault);
console.log(`${samples.size} samples on ${pages.length} pages; faults: ${faults.length}`);
if (faults.length) process.exitCode = 1;
