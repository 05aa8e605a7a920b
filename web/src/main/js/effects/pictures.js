import { effectError } from './answers.js';

/** @typedef {import('../element/engine').EffectImage} EffectImage */
/** @typedef {{ files: unknown[], cube: boolean, srgb: boolean, image: Promise<EffectImage> }} Decoded */

/** The images of one effect. Those of the last call are kept, so that an editor's next one fetches and decodes nothing. */
export class Pictures {
  /** @type {Decoded[]} */
  #last = [];

  #viewer;

  /** @param {import('../element/engine').Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
  }

  /**
   * @param {import('vitrine:effect-linker').Picture[]} wanted
   * @param {NonNullable<import('../vitrine').EffectOptions['textures']>} given
   */
  async decode(wanted, given) {
    /** @type {Decoded[]} */
    const used = [];
    const images = await Promise.all(
      wanted.map(({ texture, standIn, cube, srgb }) => {
        if (texture === null) return this.#viewer.plainEffectImage(standIn, cube);
        const files = [given[texture]].flat();
        const isSame = (/** @type {Decoded} */ other) =>
          other.cube === cube && other.srgb === srgb && other.files.length === files.length && other.files.every((file, i) => file === files[i]);
        const decoded = [...used, ...this.#last].find(isSame) ?? { files, cube, srgb, image: this.#read(texture, files, cube, srgb) };
        used.push(decoded);
        return decoded.image;
      }),
    );
    this.#last = used;
    return images;
  }

  /**
   * @param {string} texture
   * @param {unknown[]} files
   * @param {boolean} cube
   * @param {boolean} srgb
   */
  async #read(texture, files, cube, srgb) {
    const bytes = await Promise.all(files.map((file) => this.#bytesOf(texture, file)));
    const image = this.#viewer.newEffectImage();
    await image.decode(texture, bytes, cube, srgb).catch(({ code, message }) => {
      throw effectError(code, message);
    });
    return image;
  }

  /**
   * @param {string} texture
   * @param {unknown} file
   */
  async #bytesOf(texture, file) {
    try {
      return typeof file === 'string' ? await this.#viewer.download(file) : new Uint8Array(await /** @type {Blob} */ (file).arrayBuffer());
    } catch (reason) {
      const { code, message } = /** @type {import('../vitrine').Problem} */ (reason);
      if (typeof file === 'string') throw effectError(code, `The image for ${texture} cannot be had. ${message}`);
      throw effectError('image-unreadable', `The image for ${texture} cannot be read. Give a file or its URL.`);
    }
  }
}
