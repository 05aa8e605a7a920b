import { SHELL, SHOWING, VIEWER } from '../base.js';
import { pictureSize } from '../picture-size.js';

/** @type {(picture: HTMLCanvasElement, aspect: number) => HTMLCanvasElement} */
function cropped(picture, aspect) {
  const canvas = document.createElement('canvas');
  canvas.width = Math.min(picture.width, Math.round(picture.height * aspect) || 1);
  canvas.height = Math.min(picture.height, Math.round(picture.width / aspect) || 1);
  canvas.getContext('2d')?.drawImage(picture, (canvas.width - picture.width) >> 1, (canvas.height - picture.height) >> 1);
  return canvas;
}

/**
 * The picture: when it is new, and copies of it.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Picture = (Base) => class extends Base {
  static events = ['render', 'render-scale'];

  #pixels = 0;

  constructor() {
    super();
    this.addEventListener('render', () => this.#announceScale());
  }

  #announceScale() {
    // A WebXR emulator or polyfill takes the canvas away for the length of a session.
    const canvas = this[SHELL].surface.querySelector('canvas');
    if (!canvas || this.#pixels === canvas.width * canvas.height) return;
    const { width: pixelWidth, height: pixelHeight } = canvas;
    this.#pixels = pixelWidth * pixelHeight;
    const reportedDpr = devicePixelRatio;
    const reduced = pixelWidth < Math.floor(this.clientWidth * reportedDpr);
    const renderedDpr = reduced ? pixelWidth / this.clientWidth : reportedDpr;
    const minimumDpr = reportedDpr * Number(Reflect.get(this, 'minRenderScale'));
    this[SHELL].announce('render-scale', { reportedDpr, renderedDpr, minimumDpr, pixelWidth, pixelHeight, reason: reduced ? 'GPU throttling' : '' });
  }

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
  toBlob({ mimeType, qualityArgument, width, height, idealAspect } = {}) {
    return new Promise((resolve, reject) => {
      const deliver = (/** @type {Blob | null} */ blob) => (blob ? resolve(blob) : reject(new Error('The picture could not be encoded.')));
      const shape = idealAspect ? this[SHOWING]?.camera().idealAspect() : 0;
      const encode = (/** @type {HTMLCanvasElement} */ canvas) => (shape ? cropped(canvas, shape) : canvas).toBlob(deliver, mimeType, qualityArgument);
      if (!this[VIEWER] || (width ?? height) === undefined) return encode(this.#currentCanvas());
      const size = pictureSize(this, width, height);
      this[VIEWER].capture(size[0], size[1], encode);
    });
  }
};
