import { setTimeout as sleep } from 'node:timers/promises';
import { numberParameter, type Exchange } from '../exchange';

const CHUNKS = 50;
const ROW_BYTES = 1000;

/** A large JSON array of known length, spread over some time so that progress can be seen on loopback. */
export async function sendDownload(exchange: Exchange) {
  const megabytes = numberParameter(exchange, 'megabytes', { fallback: 5, max: 100 });
  const duration = numberParameter(exchange, 'duration', { fallback: 3000, max: 600_000 });
  const text = 'x'.repeat(ROW_BYTES - 20);
  const rows = Array.from({ length: (megabytes * 1e6) / ROW_BYTES }, (_, index) => ({ id: index + 1, text }));
  const bytes = Buffer.from(JSON.stringify(rows));

  const { response } = exchange;
  response.writeHead(200, {
    'Content-Type': 'application/json',
    'Content-Length': bytes.length,
    'Cache-Control': 'no-store',
  });
  const size = Math.ceil(bytes.length / CHUNKS);
  for (let start = 0; start < bytes.length && !response.destroyed; start += size) {
    if (start && duration) await sleep(duration / CHUNKS, undefined, { ref: false });
    response.write(bytes.subarray(start, start + size));
  }
  response.end();
}
