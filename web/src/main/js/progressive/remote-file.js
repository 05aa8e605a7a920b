import { nextTask } from '../element/next-task.js';

/** @typedef {(options: RequestInit) => Promise<Response>} Fetch */
/** @typedef {import('vitrine:glb-download').Answer} Answer */
/** @typedef {(chunk: Uint8Array) => void} OnChunk */
/** @typedef {(cleanly: boolean) => void} OnEnd */

/** Chunks that are ready follow one another within a single task, so the thread is given back after this long. */
const SLICE_MILLISECONDS = 12;

/** @type {(response: Response) => Answer} */
export const answerOf = ({ status, headers }) => ({ status, get: (name) => headers.get(name) ?? '' });

/** The browser's side of RemoteFile.java. */
export class RemoteFile {
  #reader;
  #fetch;

  /**
   * @param {number} length
   * @param {Uint8Array} start what has been taken from the reader already
   * @param {ReadableStreamDefaultReader<Uint8Array>} reader
   * @param {Fetch} fetch
   */
  constructor(length, start, reader, fetch) {
    this.bytes = new Uint8Array(length);
    this.start = start;
    this.#reader = reader;
    this.#fetch = fetch;
  }

  /** @type {(onChunk: OnChunk, onEnd: OnEnd) => () => void} */
  readFirst(onChunk, onEnd) {
    const abort = new AbortController();
    abort.signal.onabort = () => this.#reader.cancel().catch(() => {});
    const read = nextTask().then(() => {
      if (!abort.signal.aborted) onChunk(this.start);
      return drain(this.#reader, onChunk, abort.signal);
    });
    return follow(read, onEnd, abort);
  }

  /**
   * One plain range is all that another origin can be asked without a preflight, so there is no If-Range.
   *
   * @type {(range: string, cached: boolean, onAnswer: (answer: Answer) => void, onChunk: OnChunk, onEnd: OnEnd) => () => void}
   */
  request(range, cached, onAnswer, onChunk, onEnd) {
    const abort = new AbortController();
    const { signal } = abort;
    const read = this.#fetch({ signal, headers: range ? { range } : {}, cache: cached ? 'default' : 'no-store' }).then((response) => {
      if (!signal.aborted) onAnswer(answerOf(response));
      return response.body && drain(response.body.getReader(), onChunk, signal);
    });
    return follow(read, onEnd, abort);
  }

  /** @type {(offset: number, chunk: Uint8Array) => void} */
  write(offset, chunk) {
    const { bytes } = this;
    const end = offset + chunk.length;
    if (end > bytes.length) {
      // What the engine holds of the shorter array is to be true as well.
      bytes.set(chunk.subarray(0, Math.max(bytes.length - offset, 0)), Math.min(offset, bytes.length));
      this.bytes = new Uint8Array(Math.ceil(1.5 * end));
      this.bytes.set(bytes);
    }
    this.bytes.set(chunk, offset);
  }

  /** @type {(offset: number, chunk: Uint8Array) => boolean} */
  holds(offset, chunk) {
    return chunk.every((byte, index) => byte === this.bytes[offset + index]);
  }

  /** @type {(start: number, end: number) => Uint8Array} */
  read(start, end) {
    return this.bytes.subarray(start, end);
  }
}

/**
 * Tells how a request ends, and gives the way to abort it until then.
 *
 * @type {(read: Promise<unknown>, onEnd: OnEnd, abort: AbortController) => () => void}
 */
function follow(read, onEnd, abort) {
  let ended = false;
  const end = (/** @type {boolean} */ cleanly) => {
    ended = true;
    if (!abort.signal.aborted) onEnd(cleanly);
  };
  read.then(() => end(true), () => end(false));
  return () => ended || abort.abort();
}

/** @type {(reader: ReadableStreamDefaultReader<Uint8Array>, onChunk: OnChunk, signal: AbortSignal) => Promise<void>} */
async function drain(reader, onChunk, signal) {
  let deadline = performance.now() + SLICE_MILLISECONDS;
  for (let step = await reader.read(); step.value && !signal.aborted; step = await reader.read()) {
    onChunk(step.value);
    if (performance.now() > deadline) {
      await nextTask();
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  }
}
