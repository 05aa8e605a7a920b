// The engine keeps its bytes, so a worker gets copies. A large file is copied a slice to a task, or the page would freeze.
import { nextTask } from '../element/next-task.js';
import { buffersIn } from './messages.js';

const SLICE_BYTES = 1 << 23;

/**
 * Puts a copy in place of each array of bytes within a message, and pauses after each slice that leaves more to do.
 *
 * @param {Record<string, any>} owner
 * @returns {Generator<void>}
 */
function* copyBytesIn(owner) {
  for (const [key, value] of Object.entries(owner)) {
    if (value instanceof Uint8Array) {
      owner[key] = new Uint8Array(value.length);
      for (let at = 0; at < value.length; at += SLICE_BYTES) {
        if (at > 0) yield;
        owner[key].set(value.subarray(at, at + SLICE_BYTES), at);
      }
    } else if (typeof value === 'object') {
      yield* copyBytesIn(value);
    }
  }
}

/**
 * Posts messages in their order, and takes them for its own.
 *
 * @param {Worker} worker
 * @param {() => void} onFailure hears of a copy that there was no memory for
 * @returns {import('./messages.js').Inbox}
 */
export function senderTo(worker, onFailure) {
  let sent = Promise.resolve();
  /** @param {object} message */
  async function send(message) {
    for (const copying = copyBytesIn(message); !copying.next().done; ) await nextTask();
    worker.postMessage(message, buffersIn(message));
  }
  return (message) => void (sent = sent.then(() => send(message)).catch(onFailure));
}
