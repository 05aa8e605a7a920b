import { finiteNumbers } from '../element/values.js';
import { asWritten } from './link.js';

// OpenGL's numbers, in the order of the engine's choices.
const FILTERS = [9728, 9729];
const MIPMAP_FILTERS = [9984, 9985, 9986, 9987];
const WRAPS = [10497, 33071, 33648];

/** @typedef {import('../element/engine').TextureUse} TextureUse */
/** @typedef {[offsetU: number, offsetV: number, rotation: number, scaleU: number, scaleV: number]} Transform */

/** @type {Transform} */
const IDENTITY = [0, 0, 0, 1, 1];

/** @type {TextureUse} */
export const TRILINEAR_REPEAT = { image: -1, texCoord: 0, magnify: 1, minify: 1, mipmap: 1, wrapU: 0, wrapV: 0 };

export const MOVE = Symbol('move');
export const READING = Symbol('reading');

/** @type {(use: TextureUse | undefined) => Transform} */
export function transformOf(use) {
  return use?.transform ? /** @type {Transform} */ (Array.from(new Float32Array(use.transform.slice().buffer), asWritten)) : IDENTITY;
}

/** How a texture is filtered, wrapped and placed. A number that is none of OpenGL's is ignored. */
export class Sampler {
  #use;
  #transform;
  #name;
  #onChange;

  /**
   * @param {TextureUse} use
   * @param {() => string} name
   * @param {() => void} onChange
   */
  constructor(use, name, onChange) {
    this.#use = use;
    this.#transform = transformOf(use);
    this.#name = name;
    this.#onChange = onChange;
  }

  get name() {
    return this.#name();
  }

  get minFilter() {
    const { minify, mipmap } = this.#use;
    return mipmap === undefined ? FILTERS[minify] : MIPMAP_FILTERS[2 * mipmap + minify];
  }

  get magFilter() {
    return FILTERS[this.#use.magnify];
  }

  get wrapS() {
    return WRAPS[this.#use.wrapU];
  }

  get wrapT() {
    return WRAPS[this.#use.wrapV];
  }

  get offset() {
    return texCoord(this.#transform[0], this.#transform[1]);
  }

  get rotation() {
    return this.#transform[2];
  }

  get scale() {
    return texCoord(this.#transform[3], this.#transform[4]);
  }

  /** @param {number} filter */
  setMinFilter(filter) {
    const place = MIPMAP_FILTERS.indexOf(filter);
    this.#choose(place < 0 ? { minify: FILTERS.indexOf(filter), mipmap: undefined } : { minify: place % 2, mipmap: place >> 1 });
  }

  /** @param {number} filter */
  setMagFilter(filter) {
    this.#choose({ magnify: FILTERS.indexOf(filter) });
  }

  /** @param {number} mode */
  setWrapS(mode) {
    this.#choose({ wrapU: WRAPS.indexOf(mode) });
  }

  /** @param {number} mode */
  setWrapT(mode) {
    this.#choose({ wrapV: WRAPS.indexOf(mode) });
  }

  /** @param {{ u: number, v: number } | null} offset */
  setOffset(offset) {
    this[MOVE](offset ? [offset.u, offset.v] : [0, 0], 0);
  }

  /** @param {number | null} rotation */
  setRotation(rotation) {
    this[MOVE]([rotation ?? 0], 2);
  }

  /** @param {{ u: number, v: number } | null} scale */
  setScale(scale) {
    this[MOVE](scale ? [scale.u, scale.v] : [1, 1], 3);
  }

  /** @type {(numbers: number[], start: number) => void} */
  [MOVE](numbers, start) {
    finiteNumbers(numbers);
    this.#transform = /** @type {Transform} */ (this.#transform.map((kept, index) => Number(numbers[index - start] ?? kept)));
    this.#onChange();
  }

  /**
   * For the engine. A map that has had a transform keeps one, so that it can move without another shader.
   *
   * @type {(before: TextureUse | undefined, upsideDown: boolean) => TextureUse}
   */
  [READING](before, upsideDown) {
    const [offsetU, offsetV, rotation, scaleU, scaleV] = this.#transform;
    const numbers = upsideDown ? [offsetU, 1 - offsetV, -rotation, scaleU, -scaleV] : this.#transform;
    const moved = before?.transform || numbers.some((number, index) => number !== IDENTITY[index]);
    return { ...this.#use, texCoord: before?.texCoord ?? 0, transform: moved ? new Uint8Array(Float32Array.from(numbers).buffer) : undefined };
  }

  /** @param {Partial<TextureUse>} choices */
  #choose(choices) {
    if (Object.values(choices).includes(-1)) return;
    this.#use = { ...this.#use, ...choices };
    this.#onChange();
  }
}

/** @type {(u: number, v: number) => { u: number, v: number }} */
const texCoord = (u, v) => Object.defineProperty({ u, v }, 'toString', { value: () => `${u} ${v}` });
