// Serves one example and its API at one address: `node scripts/start.mjs [example]`.
// The servers run in this process, so Ctrl-C leaves nothing behind.
import { existsSync, readdirSync } from 'node:fs';

const examples = new URL('../examples/', import.meta.url);
const names = readdirSync(examples).filter(
  (name) => name === 'api' || existsSync(new URL(`${name}/index.html`, examples)),
);

const [name = 'admin'] = process.argv.slice(2);
if (!names.includes(name)) {
  console.error(`There is no example named "${name}". Choose one of: ${names.join(', ')}.`);
  process.exit(1);
}

const port = Number(process.env.PORT || 4310);
if (!Number.isInteger(port) || port < 0 || port > 65_535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  process.exit(1);
}

// Imported in turn, because the API's dependencies exist only after the setup.
await import('./setup.mjs');
// The API is TypeScript, which Node 20 cannot load by itself.
(await import('tsx/esm/api')).register({ tsconfig: false });

async function start() {
  if (name === 'helpdesk')
    return (await import('../examples/helpdesk/server/serve.js')).serveHelpdesk({ port });
  const { serveApp, startApi } = await import('../examples/api/src/index.js');
  return name === 'api' ? startApi({ port }) : serveApp({ root: new URL(`${name}/`, examples), port });
}

const { origin } = await start();
console.log(
  `\n  The ${name} example is at ${origin}${name === 'api' ? '/api' : ''}\n  Press Ctrl-C to stop.\n`,
);
