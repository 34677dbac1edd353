// Stands in for NativeBlobModule, which keeps the bytes of every Blob outside JavaScript.
const { Buffer } = require('node:buffer');

const stored = new Map();
const bytesOf = ({ blobId, offset, size }) => stored.get(blobId).subarray(offset, offset + size);

module.exports = {
  stored,
  bytesOf,
  getConstants: () => ({}),
  createFromParts(parts, blobId) {
    const chunks = parts.map(({ type, data }) => (type === 'blob' ? bytesOf(data) : Buffer.from(data)));
    stored.set(blobId, Buffer.concat(chunks));
  },
  release: (blobId) => stored.delete(blobId),
};
