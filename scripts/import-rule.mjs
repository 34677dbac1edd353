// The ESLint rule that holds the architecture in CONTRIBUTING.md.
/** @import { Rule } from 'eslint' */
import { dirname, relative, resolve, sep } from 'node:path';
import { circleThrough } from './import-circles.mjs';

// Each of these may import the ones before it.
const FLOW =
  'data errors options url time store events host format http model read write records client'.split(' ');
// Features of the main entry point, which the client must not pull in.
const FEATURES = ['pages', 'ssr', 'transfer'];
const ENTRY_POINTS = ['jsonapi', 'rest', 'persist', 'tabs', 'logger', 'redux', 'internal'];

// What a folder may import beyond its place in the order. Stored writes change hands over the tabs' channel.
/** @type {Record<string, string[]>} */
const EXTRAS = { http: ['ky'], persist: ['tabs', 'idb-keyval'], devtools: ['react-dom'] };

const REACT_FLOW = ['provider', 'read', 'write', 'components'];
const REACT_PACKAGES = ['react', '@x/core', '@x/core/internal'];

/**
 * The folders and packages that a folder may import, types included.
 * @type {Record<string, (folder: string) => string[] | undefined>}
 */
const ALLOWED = {
  core(folder) {
    if (FLOW.includes(folder)) return FLOW.slice(0, FLOW.indexOf(folder));
    if (FEATURES.includes(folder)) return FLOW;
    if (ENTRY_POINTS.includes(folder) || folder === 'index') return [...FLOW, ...FEATURES];
  },
  react(folder) {
    if (REACT_FLOW.includes(folder))
      return [...REACT_FLOW.slice(0, REACT_FLOW.indexOf(folder)), ...REACT_PACKAGES];
    if (folder === 'devtools' || folder === 'index') return [...REACT_FLOW, ...REACT_PACKAGES];
  },
};

const packages = resolve(import.meta.dirname, '../packages');

/** @type {Rule.RuleModule} */
export const importRule = {
  meta: {
    type: 'problem',
    messages: {
      forbidden: '{{folder}} may not import {{target}}. See "Architecture" in CONTRIBUTING.md.',
      circle: 'This import closes a circle: {{files}}.',
      unknown: 'Give the folder {{folder}} its place in scripts/import-rule.mjs and CONTRIBUTING.md.',
    },
  },
  create(context) {
    const [name = ''] = relative(packages, context.filename).split(sep);
    /** The folder under src/, or for a path outside src/, the whole of it. @param {string} path */
    const folderOf = (path) => {
      const inside = relative(resolve(packages, name, 'src'), path);
      return inside.startsWith('..') ? inside : inside.split(sep)[0]?.replace(/\.\w+$/, '') || 'index';
    };
    const folder = folderOf(context.filename);
    const allowed = ALLOWED[name]?.(folder);
    if (!allowed)
      return { Program: (node) => context.report({ node, messageId: 'unknown', data: { folder } }) };

    /** @param {Rule.Node & { source?: { value?: unknown } }} node */
    const check = (node) => {
      const source = node.source?.value;
      if (typeof source !== 'string') return;
      const target = source.startsWith('.') ? folderOf(resolve(dirname(context.filename), source)) : source;
      if (target !== folder && !allowed.includes(target) && !EXTRAS[folder]?.includes(target)) {
        return context.report({ node, messageId: 'forbidden', data: { folder, target } });
      }
      const circle = target === folder && circleThrough(context.filename, source);
      if (!circle) return;
      const files = circle.map((file) => relative(dirname(context.filename), file)).join(' -> ');
      context.report({ node, messageId: 'circle', data: { files } });
    };
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};
