import { invoker, methodCaller } from './embind.js';
import { Damaged, serve, startEmscripten } from './serve.js';

/** The transcoder's number for each pixel format. */
const FORMATS = { ETC2_RGB: 0, ETC2_RGBA: 1, BC1: 2, BC3: 3, BC7: 6, ASTC_4X4: 10, RGBA8: 13 };

/** @typedef {keyof typeof FORMATS} Format */
/** @typedef {{ data: Uint8Array, firstLevel: number, halvings: number, opaque: Format, translucent: Format }} Job */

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

serve(load, (basis, /** @type {Job} */ job) => {
  const file = new basis.KTX2File(job.data);
  try {
    if (!file.isValid() || !(file.isETC1S() || file.isUASTC())) throw new Damaged('it is damaged, or holds no Basis Universal data');
    if (!file.startTranscoding()) throw new Damaged('its data is damaged');
    const translucent = Boolean(file.getHasAlpha());
    const format = FORMATS[translucent ? job.translucent : job.opaque];
    const levels = [];
    for (let level = job.firstLevel; level < file.getLevels(); level++) {
      const pixels = new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, 0, format));
      if (!file.transcodeImage(pixels, level, 0, 0, format, 0, -1, -1)) throw new Damaged(`mip level ${level} is damaged`);
      levels.push(job.halvings ? shrink(pixels, file.getImageLevelInfo(level, 0, 0), job.halvings) : pixels);
    }
    return { levels, translucent: translucent || undefined };
  } finally {
    file.close();
    file.delete();
  }
});
