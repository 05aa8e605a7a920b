// model-viewer's scene graph: objects that stand for the materials, textures and variants which the engine keeps.
import { Link } from './link.js';
import { Material, MaterialState } from './material.js';
import { Model } from './model.js';
import { asTextureFile, bytesOf, decode, encode, isKtx2 } from './raster.js';
import { TRILINEAR_REPEAT } from './sampler.js';
import { Texture } from './texture.js';

/** The scene graph of one element, which follows the model on show. */
export class SceneGraph {
  /** @type {Link | undefined} */
  #link;

  /** @type {Model[] | undefined} */
  #models;

  /** @type {object | undefined} */
  #json;

  #host;

  /** @param {import('./link.js').Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** To the model on show, if there is one. */
  get link() {
    if (!this.#link?.materials) {
      const viewer = this.#host.showing();
      this.#link = viewer && new Link(this.#host.element, viewer);
      this.#models = this.#json = undefined;
    }
    return this.#link;
  }

  /** A copy, which the page may change. */
  get json() {
    const { link } = this;
    return link ? (this.#json ??= structuredClone(link.json)) : null;
  }

  /**
   * Takes, for each model in the scene, the index of its first material.
   *
   * @param {number[]} starts
   */
  models(starts) {
    const { link } = this;
    if (!link) return [];
    if (!this.#models) {
      const materials = materialsOf(link);
      this.#models = starts.map((start, index) => new Model(link, materials.slice(start, starts[index + 1])));
    }
    return this.#models;
  }

  /** @type {(uri: string, type: string) => Promise<Texture>} */
  async createTexture(uri, type) {
    const file = await asTextureFile(await this.#host.download(uri), uri.slice(0, 200), type);
    return new Texture({ facts: () => ({ uri }), file: () => file });
  }

  createCanvasTexture() {
    return new Texture({ facts: () => ({}), element: document.createElement('canvas') });
  }

  /** @param {string} uri */
  createVideoTexture(uri) {
    const crossOrigin = this.#host.element.hasAttribute('with-credentials') ? 'use-credentials' : 'anonymous';
    const video = Object.assign(document.createElement('video'), { crossOrigin, muted: true, playsInline: true, loop: true, src: uri });
    video.play().catch((refusal) => console.warn(`The video ${uri} does not play: ${refusal.message}`));
    // Mip levels would have to be made again for every frame.
    return new Texture({ facts: () => ({ uri }), element: video }, { ...TRILINEAR_REPEAT, mipmap: undefined });
  }

  /** @type {(uri: string, quality: number) => Promise<Texture>} */
  async createLottieTexture(uri, quality) {
    /** @type {[Uint8Array, typeof import('../lottie/lottie.js')]} */
    const [file, { playOnCanvas }] = await Promise.all([this.#host.download(uri), this.#host.importPart('lottie')]);
    return new Texture({ facts: () => ({ uri }), ...playOnCanvas(file, uri, quality) });
  }

  /**
   * Waits for the textures that have been set, and saves the model.
   *
   * @param {import('../vitrine').ExportOptions} options
   * @param {import('../element/engine').SaveOptions} [more]
   */
  async save({ binary = true, maxTextureSize = Infinity }, more) {
    if (!(maxTextureSize >= 1)) throw new RangeError(`maxTextureSize cannot be ${maxTextureSize}. Give a number of pixels, from 1 up.`);
    const { link } = this;
    await link?.downloaded();
    await link?.settled();
    const images = maxTextureSize < Infinity ? await shrink(link?.materials?.images() ?? [], maxTextureSize) : {};
    if (!link?.materials) throw new Error('The viewer has no model to export, or another has taken its place. Wait for its load event.');
    const file = await link.materials.save({ ...more, text: !binary, images });
    return new Blob([file], { type: binary ? 'model/gltf-binary' : 'application/json' });
  }
}

/**
 * Maps that read an image in the same way share a texture, unless it is transformed.
 *
 * @param {Link} link
 */
function materialsOf(link) {
  const engine = /** @type {import('../element/engine').Materials} */ (link.materials);
  /** @type {Map<unknown, Texture>} */
  const textures = new Map();
  const { files } = link;
  return Array.from({ length: engine.count() }, (_, index) => {
    const state = new MaterialState(link, index, engine.surface(index));
    for (const [map, use] of Object.entries(state.surface.maps)) {
      const key = use.transform ?? JSON.stringify(use);
      if (!textures.has(key)) textures.set(key, textureOf(link, use, files[use.image].bytes, engine.imageAt(use.image)));
      state.map(map, textures.get(key));
    }
    if (!state.surface.name && index === engine.count() - 1 && !link.json.materials?.[index]) state.surface.name = 'Default';
    return new Material(state);
  });
}

/**
 * @param {Link} link
 * @param {import('../element/engine').TextureUse} use
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {import('../element/engine').Image} handle
 */
function textureOf(link, use, bytes, handle) {
  // The texture may outlive its model, in the material of a later one. In a progressive load it may be older than its file.
  const file = () => (bytes.length ? bytes : (bytes = link.files[use.image]?.bytes ?? bytes));
  return new Texture({ facts: () => link.json.images?.[use.image] ?? {}, file }, use, [link, handle]);
}

/**
 * Smaller files for the images that are too large, by index. KTX2 stays as it is.
 *
 * @param {ReturnType<import('../element/engine').Materials['images']>} images
 * @param {number} longest
 */
async function shrink(images, longest) {
  /** @type {Record<number, Uint8Array>} */
  const files = {};
  for (const [index, { bytes, mimeType, width, height }] of images.entries()) {
    const scale = longest / Math.max(width, height);
    if (scale >= 1 || isKtx2(bytes)) continue;
    const [columns, rows] = [width, height].map((side) => Math.max(Math.floor(side * scale), 1));
    const picture = await decode(bytes);
    files[index] = await bytesOf(await encode(picture, columns, rows, mimeType));
    picture.close();
  }
  return files;
}
