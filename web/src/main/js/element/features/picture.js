import { VIEWER } from '../base.js';

/** The largest picture that `toBlob` is asked to draw, on a side. */
const LONGEST_SIDE = 8192;

/**
 * The picture: when it is new, and copies of it.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Picture = (Base) => class extends Base {
  static events = ['render'];

  #currentCanvas() {
    return this[VIEWER]?.currentCanvas() ?? document.createElement('canvas');
  }

  /**
   * @param {string} [type]
   * @param {number} [quality]
   */
  toDataURL(type, quality) {
    return this.#currentCanvas().toDataURL(type, quality);
  }

  /** @type {import('../../vitrine').VitrineViewer['toBlob']} */
  toBlob({ mimeType, qualityArgument, width, height } = {}) {
    return new Promise((resolve, reject) => {
      const deliver = (/** @type {Blob | null} */ blob) => (blob ? resolve(blob) : reject(new Error('The picture could not be encoded.')));
      const encode = (/** @type {HTMLCanvasElement} */ canvas) => canvas.toBlob(deliver, mimeType, qualityArgument);
      if (!this[VIEWER] || (width ?? height) === undefined) return encode(this.#currentCanvas());
      const aspect = (this.clientWidth || 1) / (this.clientHeight || 1);
      const size = [width ?? Number(height) * aspect, height ?? Number(width) / aspect].map(Math.round);
      if (!size.every((side) => side >= 1 && side <= LONGEST_SIDE)) {
        throw new RangeError(`A picture cannot be ${size.join(' by ')} pixels. Keep each side between 1 and ${LONGEST_SIDE}.`);
      }
      this[VIEWER].capture(size[0], size[1], encode);
    });
  }
};
