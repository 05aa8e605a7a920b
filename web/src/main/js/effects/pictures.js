import { effectError } from './answers.js';

/** WebGL 2 promises only half of this, but devices that give no more are hardly to be found. */
const LONGEST_SIDE = 4096;

/** @type {ImageBitmapOptions} */
const AS_STORED = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' };

/** The images of a viewer's effects. Those of the last call are kept, so that an editor's next one fetches and decodes nothing. */
export class Pictures {
  /** @type {Map<Blob | string, ImageBitmap>} */
  #last = new Map();

  #viewer;

  /** @param {import('../element/engine').Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
  }

  /**
   * @param {import('vitrine:effect-linker').Picture[]} wanted
   * @param {Record<string, Blob | string>} files
   */
  async decode(wanted, files) {
    const used = new Map();
    const bitmaps = await Promise.all(
      wanted.map(async ({ texture, standIn }) => {
        if (texture === null) return createImageBitmap(onePixel(standIn), AS_STORED);
        const bitmap = this.#last.get(files[texture]) ?? (await this.#read(texture, files[texture]));
        used.set(files[texture], bitmap);
        return bitmap;
      }),
    );
    this.#last = used;
    return bitmaps;
  }

  /**
   * @param {string} texture
   * @param {Blob | string} file
   */
  async #read(texture, file) {
    const blob = typeof file !== 'string' ? file : await this.#download(texture, file);
    const bitmap = await createImageBitmap(blob, AS_STORED).catch(() => {
      throw effectError('image-unreadable', `The image for ${texture} cannot be read. Give a PNG, JPEG, WebP or AVIF file, or its URL.`);
    });
    const shrink = LONGEST_SIDE / Math.max(bitmap.width, bitmap.height);
    if (shrink >= 1) return bitmap;
    const [resizeWidth, resizeHeight] = [bitmap.width, bitmap.height].map((side) => Math.max(Math.round(side * shrink), 1));
    return createImageBitmap(bitmap, { ...AS_STORED, resizeWidth, resizeHeight, resizeQuality: 'high' }).finally(() => bitmap.close());
  }

  /**
   * @param {string} texture
   * @param {string} url
   */
  async #download(texture, url) {
    const bytes = await this.#viewer.download(url).catch(({ code, message }) => {
      throw effectError(code, `The image for ${texture} cannot be had. ${message}`);
    });
    return new Blob([bytes]);
  }
}

/** @param {number} rgb */
function onePixel(rgb) {
  return new ImageData(Uint8ClampedArray.of(rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255), 1);
}
