import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe } from 'vitest';
import { readJson, root, run, temporaryFolder } from '../src/testing/workspace';
import { apiForEachTest, createProject, itWorksIn, pinned } from './project';

const folder = temporaryFolder();
const repository = join(folder, 'repository');
const project = join(folder, 'project');

/** A repository of the working tree, so that changes are tested before they are committed. */
async function createRepository() {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false'];
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', ...author, 'commit', '--message', 'The working tree');
}

/** The README's commands for a git install, with this test's repository in place of the reader's. */
function commandsInReadme() {
  const blocks = readFileSync(join(root, 'README.md'), 'utf8').split(/^```.*\n/m);
  const commands = blocks.find((block) => /^REPO=/m.test(block));
  if (!commands) throw new Error('The README has no commands that set REPO');
  return commands.replace(/^REPO=\S+/m, () => `REPO='git+${pathToFileURL(repository)}'`);
}

beforeAll(async () => {
  await createRepository();
  createProject(project);
  const script = [
    `pnpm() { npx --yes ${readJson(root, 'package.json').packageManager} "$@"; }`,
    `pnpm add ${pinned('react', 'react-dom', 'zod', 'happy-dom').join(' ')}`,
    commandsInReadme(),
  ];
  await run(project, 'sh', '-ec', script.join('\n'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe('installed from a git URL with pnpm, as the README says', () =>
  itWorksIn(project, apiForEachTest()));
