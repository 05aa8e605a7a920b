import { REQUIRED } from '../base.js';

/** No image is larger. */
const LONGEST_SIDE = 65535;

/**
 * The model as a USDZ, which docs/usdz.md describes.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Usdz = (Base) => class extends Base {
  /** @type {import('../../vitrine').VitrineViewer['toUSDZ']} */
  async toUSDZ({ placement, maxTextureSize } = {}) {
    const model = this[REQUIRED].model();
    const declared = parseInt(this.getAttribute('ar-usdz-max-texture-size') ?? '');
    const side = maxTextureSize ?? (declared >= 1 ? declared : Infinity);
    const surface = placement ?? (this.getAttribute('ar-placement') === 'wall' ? 'wall' : 'floor');
    if (!(side >= 1)) throw new RangeError(`maxTextureSize cannot be ${side}. Give a number of pixels, from 1 up.`);
    if (surface !== 'floor' && surface !== 'wall') throw new RangeError(`placement cannot be ${surface}. It is floor or wall.`);
    const bytes = await model.exportUsdz(Math.min(Math.floor(side), LONGEST_SIDE), surface === 'wall');
    return new Blob([bytes], { type: 'model/vnd.usdz+zip' });
  }
};
