// Turns a KTX2 file into a small PNG with the Basis decoder's worker. It is a download of its own, fetched on first use.

const LONGEST_SIDE = 256;

/** @typedef {{ folder: string, moved: Record<string, string> }} Whereabouts */

/** @type {Worker | undefined} */
let worker;
let waiting = 0;

/** @type {Promise<unknown>} */
let turn = Promise.resolve();

/**
 * One worker does the files in turn, and ends with the last.
 *
 * @param {Uint8Array} file
 * @param {string} script the worker's
 * @param {Whereabouts} whereabouts of the worker's own files
 */
export function preview(file, script, whereabouts) {
  waiting++;
  const picture = turn.then(() => transcode(file, (worker ??= start(script, whereabouts))));
  turn = picture.then(() => --waiting === 0 && stop(), () => (waiting--, stop()));
  return picture;
}

/** @type {(script: string, whereabouts: Whereabouts) => Worker} */
function start(script, whereabouts) {
  // A worker's script must be of the page's origin.
  const stub = new Blob([`importScripts(${JSON.stringify(script)})`], { type: 'text/javascript' });
  const entry = new URL(script).origin === origin ? script : URL.createObjectURL(stub);
  const started = new Worker(entry);
  URL.revokeObjectURL(entry);
  started.postMessage(whereabouts);
  return started;
}

function stop() {
  worker?.terminate();
  worker = undefined;
}

/** @type {(file: Uint8Array, decoder: Worker) => Promise<Blob>} */
async function transcode(file, decoder) {
  const header = new DataView(file.buffer, file.byteOffset, file.length);
  const [fullWidth, fullHeight, levels] = [20, 24, 40].map((at) => Math.max(1, header.getUint32(at, true)));
  const shrink = Math.max(0, Math.ceil(Math.log2(Math.max(fullWidth, fullHeight) / LONGEST_SIDE)));
  const firstLevel = Math.min(shrink, levels - 1);
  const job = { data: file.slice(), firstLevel, halvings: shrink - firstLevel, opaque: 'RGBA8', translucent: 'RGBA8' };
  const { result, fault } = await new Promise((resolve) => {
    decoder.onmessage = ({ data }) => resolve(data);
    decoder.onerror = (event) => (event.preventDefault(), resolve({}));
    decoder.postMessage({ id: 0, job }, [job.data.buffer]);
  });
  if (!result) throw new Error(`The texture has no preview: ${fault ?? 'the KTX2 decoder could not be loaded'}.`);
  const [width, height] = [fullWidth, fullHeight].map((side) => Math.max(1, side >> shrink));
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(result.levels[0].buffer), width, height), 0, 0);
  return canvas.convertToBlob();
}
