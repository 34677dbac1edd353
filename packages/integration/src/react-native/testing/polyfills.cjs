// Gives a Node process the globals of a React Native app. `app.ts` bundles it, which strips the Flow types.
const { FileReader, XMLHttpRequest, network } = require('./native-side.cjs');

const ABSENT = `fetch Headers Request Response File ReadableStream WritableStream TransformStream crypto
  BroadcastChannel MessageChannel DOMException structuredClone Buffer`.split(/\s+/);

const { URL, URLSearchParams } = require('react-native/Libraries/Blob/URL');
const { AbortController, AbortSignal } = require('abort-controller/dist/abort-controller');

const globals = {
  window: globalThis,
  self: globalThis,
  navigator: {},
  process: { env: {} },
  AbortController,
  AbortSignal,
  Blob: require('react-native/Libraries/Blob/Blob').default,
  FileReader,
  FormData: require('react-native/Libraries/Network/FormData').default,
  URL,
  URLSearchParams,
  XMLHttpRequest,
};
for (const name of [...ABSENT, ...Object.keys(globals)]) delete globalThis[name];
Object.assign(globalThis, globals);

// Last, because it looks at the other globals as it loads.
require('react-native/Libraries/Network/fetch');

exports.network = network;
