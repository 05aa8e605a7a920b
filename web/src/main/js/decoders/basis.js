import { invoker, methodCaller } from './embind.js';
import { Damaged, serve, startEmscripten } from './serve.js';

/** The transcoder's number for each pixel format. */
const FORMATS = { ETC2_RGB: 0, ETC2_RGBA: 1, BC1: 2, BC3: 3, BC7: 6, ASTC_4X4: 10, RGBA8: 13 };

const LEVEL_COUNT_AT = 40;

/**
 * @typedef {object} Job
 * @property {Uint8Array} data
 * @property {keyof typeof FORMATS} format
 * @property {number} firstLevel
 * @property {number} levels how many to give
 * @property {number} face of a cube map, or 0
 * @property {number} halvings how much smaller to make a lone level of RGBA8
 * @property {number} [greenFrom] the channel of RGBA8 that holds green: 3 for red-green data
 */

/** @param {string} folder */
function load(folder) {
  Object.assign(self, { closureBindings: { invoker, methodCaller } });
  return startEmscripten(`${folder}basis/basis_transcoder.js`, 'BASIS', `${folder}basis/basis_transcoder.wasm`).then((basis) => {
    basis.initializeBasis();
    return basis;
  });
}

/**
 * Averages squares of RGBA pixels.
 * @param {Uint8Array} pixels
 * @param {{ origWidth: number, origHeight: number }} size
 * @param {number} halvings
 */
function shrink(pixels, { origWidth, origHeight }, halvings) {
  const [width, height] = [origWidth, origHeight].map((side) => Math.max(1, side >> halvings));
  const [across, down] = [origWidth, origHeight].map((side) => Math.min(side, 1 << halvings));
  return new Uint8Array(width * height * 4).map((_, at) => {
    const corner = (Math.floor(at / 4 / width) * down * origWidth + ((at >> 2) % width) * across) * 4 + (at & 3);
    let sum = 0;
    for (let y = 0; y < down; y++) for (let x = 0; x < across; x++) sum += pixels[corner + (y * origWidth + x) * 4];
    return Math.round(sum / (across * down));
  });
}

/**
 * Blue and alpha become one, which leaves the factors that they would scale as they are.
 * @param {Uint8Array} pixels
 */
function moveAlphaToGreen(pixels) {
  for (let at = 0; at < pixels.length; at += 4) {
    pixels[at + 1] = pixels[at + 3];
    pixels[at + 2] = pixels[at + 3] = 255;
  }
}

serve(load, (basis, /** @type {Job} */ job) => {
  // No levels means one, from which to make the others, but the transcoder refuses it.
  if (job.data.subarray(LEVEL_COUNT_AT, LEVEL_COUNT_AT + 4).every((byte) => byte === 0)) job.data[LEVEL_COUNT_AT] = 1;
  const file = new basis.KTX2File(job.data);
  try {
    if (!file.isValid() || !(file.isETC1S() || file.isUASTC())) throw new Damaged('it is damaged, or holds no Basis Universal data');
    if (!file.startTranscoding()) throw new Damaged('its data is damaged');
    const format = FORMATS[job.format];
    const levels = [];
    for (let level = job.firstLevel; level < job.firstLevel + job.levels; level++) {
      const pixels = new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, job.face, format));
      if (!file.transcodeImage(pixels, level, 0, job.face, format, 0, -1, -1)) throw new Damaged(`mip level ${level} is damaged`);
      if (job.greenFrom === 3) moveAlphaToGreen(pixels);
      levels.push(job.halvings ? shrink(pixels, file.getImageLevelInfo(level, 0, 0), job.halvings) : pixels);
    }
    return { levels };
  } finally {
    file.close();
    file.delete();
  }
});
