import { bytesOf, decode, encode, isKtx2 } from './raster.js';

/** @typedef {import('./link.js').Link} Link */

/**
 * @typedef {object} Source
 * @property {() => { name?: string, uri?: string, bufferView?: number }} facts
 * @property {() => Uint8Array<ArrayBuffer>} [file]
 * @property {HTMLCanvasElement | HTMLVideoElement} [element] what stands in for a file
 * @property {import('lottie-web').AnimationItem} [animation] draws on that canvas
 */

export const HANDLE = Symbol('handle');
export const SHOW = Symbol('show');

/** @param {HTMLCanvasElement | HTMLVideoElement} element */
function sizeOf(element) {
  if (!('videoWidth' in element)) return [element.width, element.height];
  return element.readyState < element.HAVE_CURRENT_DATA ? [0, 0] : [element.videoWidth, element.videoHeight];
}

/** The picture of a texture: a file, a canvas or a video. */
export class Image {
  /** @type {WeakMap<Link, import('../element/engine').Image>} */
  #handles = new WeakMap();

  /** @type {string | undefined} */
  #name;

  #source;
  #shownBy;
  #stale = false;
  #watching = false;

  /**
   * @param {Source} source
   * @param {() => Link[]} shownBy the models that have it in a map
   * @param {[Link, import('../element/engine').Image]} [origin] the model whose file it is from
   */
  constructor(source, shownBy, origin) {
    this.#source = source;
    this.#shownBy = shownBy;
    if (origin) this.#handles.set(...origin);
    source.animation?.addEventListener('enterFrame', () => this.update());
  }

  get name() {
    const { name, uri = '' } = this.#source.facts();
    return this.#name ?? name ?? (uri.startsWith('data:') ? '' : uri.slice(uri.lastIndexOf('/') + 1));
  }

  set name(name) {
    this.#name = name;
  }

  get uri() {
    return this.#source.facts().uri;
  }

  get bufferView() {
    return this.#source.facts().bufferView;
  }

  get type() {
    return this.uri === undefined ? 'embedded' : 'external';
  }

  get element() {
    return this.#source.element;
  }

  get animation() {
    return this.#source.animation;
  }

  /** Shows the canvas as the running script leaves it. */
  update() {
    const { element } = this;
    if (!element || this.#stale) return;
    this.#stale = true;
    const painted = Promise.resolve().then(() => {
      this.#stale = false;
      const [width, height] = sizeOf(element);
      if (width && height) this.#shownBy().forEach((link) => this[HANDLE](link)?.paint(element, width, height));
    });
    this.#shownBy().forEach((link) => link.track(painted));
  }

  /** @type {(width: number, height: number) => Promise<string>} */
  async createThumbnail(width, height) {
    return URL.createObjectURL(await encode(this.element ?? (await this.#decode()), width, height));
  }

  /**
   * What the engine knows it by.
   *
   * @param {Link} link
   */
  [HANDLE](link) {
    const handle = this.#handles.get(link) ?? link.materials?.newImage(this.name, this.#source.file?.() ?? null, () => this.#snapshot());
    if (handle) this.#handles.set(link, handle);
    return handle;
  }

  /** To be called when a map has been given it. A video is followed for as long as any has it. */
  [SHOW]() {
    this.update();
    const video = this.element;
    if (!video || !('videoWidth' in video) || this.#watching) return;
    const watch = () => {
      this.update();
      this.#watching = this.#shownBy().length > 0;
      if (this.#watching) (video.requestVideoFrameCallback?.bind(video) ?? requestAnimationFrame)(watch);
    };
    watch();
  }

  async #snapshot() {
    const [width, height] = this.element ? sizeOf(this.element) : [];
    if (!this.element || !width || !height) throw new Error('A video or a canvas in a texture has no picture yet. Wait for its first frame.');
    return bytesOf(await encode(this.element, width, height));
  }

  async #decode() {
    const file = this.#source.file?.() ?? new Uint8Array();
    if (!isKtx2(file)) return decode(file);
    const images = this.#shownBy()[0]?.materials?.images();
    const known = images?.find(({ bytes }) => bytes.buffer === file.buffer && bytes.byteOffset === file.byteOffset);
    if (!known) throw new Error('A KTX2 image has a thumbnail only while a material has it.');
    const { pixels, width, height } = await known.transcode();
    return createImageBitmap(new ImageData(new Uint8ClampedArray(pixels), width, height));
  }
}
