// Finds circles of relative imports, types included.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/**
 * @param {string} importer
 * @param {string} specifier
 */
function fileFor(importer, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const base = resolve(dirname(importer), specifier);
  return ['.ts', '.tsx', '/index.ts'].map((ending) => resolve(base + ending)).find(existsSync);
}

/** @type {Map<string, { modifiedAt: number, imports: string[] }>} */
const known = new Map();

/** @param {string} file */
function importsOf(file) {
  const modifiedAt = statSync(file).mtimeMs;
  const last = known.get(file);
  if (last?.modifiedAt === modifiedAt) return last.imports;
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const imports = importedFiles.flatMap(({ fileName }) => fileFor(file, fileName) ?? []);
  known.set(file, { modifiedAt, imports });
  return imports;
}

/**
 * The shortest chain of files by which an import leads back to the file that has it, if there is one.
 * @param {string} file
 * @param {string} specifier
 */
export function circleThrough(file, specifier) {
  const first = fileFor(file, specifier);
  const chains = new Map(first ? [[first, [file, first]]] : []);
  for (const [last, chain] of chains) {
    if (last === file) return chain;
    for (const next of importsOf(last)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}
