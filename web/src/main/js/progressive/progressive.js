// The part that downloads a GLB's shape ahead of its images. It is fetched beside the engine, and starts without it.
import { claimedLength } from 'vitrine:glb-download';
import { GlbStream } from './glb-stream.js';
import { RemoteFile } from './remote-file.js';

/** A GLB's header, and that of its first chunk. */
const HEADER_BYTES = 20;

/**
 * Takes over the body of a GLB's response, and gives the response a `glb` in its place. Any other is left as it was.
 *
 * @param {Response} response
 * @param {import('./remote-file.js').Fetch} fetchAgain
 * @param {AbortSignal} signal
 * @returns {Promise<Response>}
 */
export async function stream(response, fetchAgain, signal) {
  const reader = response.status === 200 ? response.clone().body?.getReader() : undefined;
  if (!reader) return response;
  try {
    const start = await readAtLeast(reader, HEADER_BYTES);
    const length = claimedLength(start);
    if (length) {
      const glb = new GlbStream(response, new RemoteFile(length, start, reader, fetchAgain), signal);
      response.body?.cancel().catch(() => {});
      return Object.assign(response, { glb });
    }
  } catch {
    // The engine meets the same broken connection or lack of memory, and has the words for it.
  }
  reader.cancel().catch(() => {});
  return response;
}

/** @type {(reader: ReadableStreamDefaultReader<Uint8Array>, count: number) => Promise<Uint8Array>} */
async function readAtLeast(reader, count) {
  let bytes = new Uint8Array();
  while (bytes.length < count) {
    const { value } = await reader.read();
    if (!value) break;
    const before = bytes;
    bytes = new Uint8Array(before.length + value.length);
    bytes.set(before);
    bytes.set(value, before.length);
  }
  return bytes;
}
