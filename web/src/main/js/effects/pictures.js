import { effectError } from './answers.js';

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
        if (texture === null) return createImageBitmap(onePixel(standIn), { colorSpaceConversion: 'none' });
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
    const unreadable = () => {
      throw effectError('image-unreadable', `The image for ${texture} cannot be read. Give a PNG, JPEG, WebP or AVIF file, or its URL.`);
    };
    const bytes = typeof file === 'string' ? await this.#download(texture, file) : new Uint8Array(await file.arrayBuffer().catch(unreadable));
    return this.#viewer.decodeImage(bytes).catch(unreadable);
  }

  /**
   * @param {string} texture
   * @param {string} url
   */
  #download(texture, url) {
    return this.#viewer.download(url).catch(({ code, message }) => {
      throw effectError(code, `The image for ${texture} cannot be had. ${message}`);
    });
  }
}

/** @param {number} rgb */
function onePixel(rgb) {
  return new ImageData(Uint8ClampedArray.of(rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255), 1);
}
