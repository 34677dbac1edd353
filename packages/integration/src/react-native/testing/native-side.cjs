// Stands in for what a device does natively. No request leaves the process.
const { Buffer } = require('node:buffer');
const BlobManager = require('react-native/Libraries/Blob/BlobManager').default;
const blobs = require('./native-blobs.cjs');

const network = { requests: [], answer: () => ({ json: {} }) };

class XMLHttpRequest {
  responseType = '';
  #request;
  #headers = {};
  #isDone = false;

  open(method, url) {
    this.#request = { method, url, headers: {}, isAborted: false };
  }

  setRequestHeader(name, value) {
    this.#request.headers[name.toLowerCase()] = value;
  }

  getAllResponseHeaders() {
    return Object.entries(this.#headers)
      .map(([name, value]) => `${name}: ${value}`)
      .join('\r\n');
  }

  send(body) {
    // A device sends no body for any other object, a URLSearchParams included.
    if (typeof body === 'string') this.#request.body = body;
    else if (body instanceof FormData) this.#request.parts = body.getParts();
    network.requests.push(this.#request);
    const reply = network.answer(this.#request);
    if (reply === 'cut') setTimeout(() => this.#finish('onerror'));
    else if (reply !== 'silence') setTimeout(() => this.#load(reply));
  }

  abort() {
    this.#request.isAborted = true;
    this.#finish('onabort');
  }

  #load({ status = 200, headers, json, text = JSON.stringify(json) ?? '', bytes, redirectedTo }) {
    const content = Buffer.from(bytes ?? text);
    const blobId = `reply-${blobs.stored.size}`;
    blobs.stored.set(blobId, content);
    this.#headers = { 'content-type': 'application/json', ...headers };
    this.status = status;
    this.responseURL = redirectedTo ?? this.#request.url;
    this.response = BlobManager.createFromOptions({ blobId, offset: 0, size: content.length });
    this.#finish('onload');
  }

  #finish(handler) {
    if (this.#isDone) return;
    this.#isDone = true;
    this.readyState = 4;
    this.onreadystatechange?.();
    this[handler]();
  }
}

class FileReader {
  readAsArrayBuffer(blob) {
    this.#give(Uint8Array.from(blobs.bytesOf(blob.data)).buffer);
  }

  readAsText(blob) {
    this.#give(blobs.bytesOf(blob.data).toString());
  }

  #give(result) {
    this.result = result;
    setTimeout(() => this.onload());
  }
}

module.exports = { FileReader, XMLHttpRequest, network };
