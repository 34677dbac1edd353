import { isObject } from '../../data/objects';

/** The most that the files and bytes of one stored write may add up to. */
const MOST_BYTES = 20 * 2 ** 20;

/** A `Blob`, a `File` or bare bytes. */
export interface StoredBytes {
  base64: string;
  /** Absent for bare bytes. */
  type?: string;
  name?: string;
  lastModified?: number;
}

/** A write's body, in one of these members. */
export interface StoredBody {
  body?: unknown;
  /** Beside `body`: its text, where `stringifyJson` wrote what parsing would change, such as a long number. */
  json?: string;
  /** `URLSearchParams`. */
  form?: string;
  /** `FormData`. */
  parts?: [name: string, value: string | StoredBytes][];
  bytes?: StoredBytes;
}

const CHUNK = 3 * 4096;

function toBase64(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let start = 0; start < bytes.length; start += CHUNK) {
    chunks.push(
      btoa(String.fromCharCode.apply(null, bytes.subarray(start, start + CHUNK) as unknown as number[])),
    );
  }
  return chunks.join('');
}

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function saveBlob(blob: Blob): Promise<StoredBytes> {
  const { type, name, lastModified } = blob as File;
  return { base64: toBase64(new Uint8Array(await blob.arrayBuffer())), type, name, lastModified };
}

function checkSize(size: number): void {
  if (size > MOST_BYTES) throw new TypeError(`its body has ${size} bytes, and at most 20 MiB are stored`);
}

function checkBlobs(blobs: Blob[]): void {
  // React Native's files stay on the native side.
  if (!blobs.every((blob) => blob.arrayBuffer))
    throw new TypeError('its body is a file that cannot be read here');
  checkSize(blobs.reduce((size, blob) => size + blob.size, 0));
}

/**
 * Saves what is sent, which stays as it was if the app changes its object afterwards. Only a file makes it
 * wait. It throws at once for a body that cannot be stored.
 */
export function saveBody(content: BodyInit | undefined): StoredBody | Promise<StoredBody> {
  if (content === undefined) return {};
  if (typeof content === 'string') {
    const body: unknown = JSON.parse(content);
    return JSON.stringify(body) === content ? { body } : { body, json: content };
  }
  if (content instanceof URLSearchParams) return { form: String(content) };
  if (content instanceof Blob) {
    checkBlobs([content]);
    return saveBlob(content).then((bytes) => ({ bytes }));
  }
  if (!(content instanceof FormData)) {
    const bytes = new Uint8Array(content as ArrayBuffer);
    checkSize(bytes.length);
    return { bytes: { base64: toBase64(bytes) } };
  }
  if (!(Symbol.iterator in content)) throw new TypeError('its body is a form that cannot be read here');
  const parts = [...content];
  const files = parts.flatMap(([, value]) => (typeof value === 'string' ? [] : value));
  checkBlobs(files);
  if (!files.length) return { parts: parts as [string, string][] };
  const saving = parts.map(async ([name, value]) => [
    name,
    typeof value === 'string' ? value : await saveBlob(value),
  ]);
  return Promise.all(saving).then((saved) => ({ parts: saved as StoredBody['parts'] }));
}

function openBytes({ base64, type, name, lastModified }: StoredBytes): Blob | Uint8Array {
  if (typeof base64 !== 'string') throw new TypeError('Not bytes');
  const bytes = fromBase64(base64);
  if (name !== undefined) return new File([bytes], name, { type, lastModified });
  return type === undefined ? bytes : new Blob([bytes], { type });
}

/** The body as the app gave it. Throws if it is corrupt. */
export function openBody({ body, form, parts, bytes }: StoredBody): unknown {
  if (bytes !== undefined) return openBytes(bytes);
  if (form !== undefined) return new URLSearchParams(form);
  if (parts === undefined) return body;
  const opened = new FormData();
  for (const [name, value] of parts)
    opened.append(name, (isObject(value) ? openBytes(value as StoredBytes) : value) as string);
  return opened;
}
