// toPhoto(): passes the rows of a still from the tracer through the browser's zlib into a Blob. No canvas ever holds the picture.
import { pictureSize } from '../element/picture-size.js';

/** @typedef {import('../element/engine').StillLine} Line */
/** @typedef {import('../vitrine').PhotoOptions} Options */

const MOST_SAMPLES = 65536;
const POLL_MILLISECONDS = 20;
const RELIT = { code: 'path-tracing-unavailable', fault: 'The environment changed while the photo was being traced. Take it again.' };

/** @type {WeakSet<Element>} */
const busy = new WeakSet();

/** @type {(element: import('../vitrine').VitrineViewer, viewer: import('../element/engine').Viewer, options?: Options) => Promise<Blob>} */
export async function takePhoto(element, viewer, { width, height, samples = element.pathTracingSamples, signal, onProgress } = {}) {
  const size = pictureSize(element, (width ?? height) === undefined ? element.clientWidth * devicePixelRatio : width, height);
  if (!(samples >= 1 && samples <= MOST_SAMPLES)) throw new RangeError(`A photo cannot have ${samples} samples. Give from 1 to ${MOST_SAMPLES}.`);
  if (!globalThis.CompressionStream) throw new Error('This browser cannot write the PNG: it lacks CompressionStream. Safari has it from version 16.4.');
  if (!element.loaded) throw new Error('The model is still loading. Wait for its load event.');
  if (busy.has(element)) throw new Error('The viewer is taking a photo already. Wait for that one, or abort it.');
  signal?.throwIfAborted();

  const end = new AbortController();
  const whileTaking = { signal: end.signal };
  signal?.addEventListener('abort', () => end.abort(signal.reason), whileTaking);
  busy.add(element);
  try {
    const ask = throwing(await unlessAborted(viewer.prepareStill(), end.signal));
    // The tracer has copied the model, but only borrowed the environment.
    element.addEventListener('environment-change', () => end.abort(failure(RELIT)), whileTaking);
    try {
      const head = ask({ still: 'start', width: size[0], height: size[1], samples }).bytes;
      const body = await bodyOf(ask, end.signal, onProgress);
      return new Blob([head, ...body, ask({ still: 'tail' }).bytes], { type: 'image/png' });
    } finally {
      ask({ still: 'stop' });
    }
  } finally {
    end.abort();
    busy.delete(element);
  }
}

/** @type {(ask: Line, signal: AbortSignal, onProgress: Options['onProgress']) => Promise<Blob[]>} */
async function bodyOf(ask, signal, onProgress) {
  const deflated = filteredRows(ask, signal, onProgress).pipeThrough(new CompressionStream('deflate')).getReader();
  const pieces = [];
  for (;;) {
    const { done, value } = await unlessAborted(deflated.read(), signal);
    if (done) return pieces;
    pieces.push(new Blob([ask({ still: 'body', bytes: value }).bytes]));
  }
}

/**
 * The tracer starts on a strip when the last has been taken, so a slow reader holds it back and memory stays level.
 *
 * @type {(ask: Line, signal: AbortSignal, onProgress: Options['onProgress']) => ReadableStream<BufferSource>}
 */
function filteredRows(ask, signal, onProgress) {
  let told = -1;
  let waiting = true;
  return new ReadableStream({
    async pull(stream) {
      do {
        await new Promise((resolve) => setTimeout(resolve, waiting ? POLL_MILLISECONDS : 0));
        signal.throwIfAborted();
        const { progress, bytes, last } = ask({ still: 'rows' });
        if (progress > told) onProgress?.(progress);
        told = progress;
        waiting = !bytes;
        if (bytes) stream.enqueue(bytes);
        if (last) stream.close();
      } while (waiting);
    },
  });
}

/** @type {<T>(promise: Promise<T>, signal: AbortSignal) => Promise<T>} */
function unlessAborted(promise, signal) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) abort();
  });
}

/** @type {(line: Line) => Line} */
const throwing = (line) => (request) => {
  const answer = line(request);
  if (answer.fault) throw failure(answer);
  return answer;
};

/** @type {(problem: { code?: string, fault?: string }) => Error} */
const failure = ({ code, fault }) => Object.assign(new Error(fault), { code });
