import { smoothNormals } from 'vitrine:effect-linker';
import { answered } from './answers.js';

/** @typedef {import('vitrine:effect-linker').Plan} Plan */

/** Of compiled variants, and of linked passes. */
const MOST_KEPT = 16;

/** @type {(positions: Uint8Array, corners: Uint8Array) => Uint8Array} */
const normalsOf = (positions, corners) =>
  new Uint8Array(smoothNormals(new Float32Array(positions.slice().buffer), new Int32Array(corners.slice().buffer)).buffer);

/** Compiles and links for all the effects of one viewer, and keeps what was used last. */
export class Programs {
  /** @type {Map<string, unknown>} The variants that have been compiled, the last used last. */
  #variants = new Map();

  /** @type {Set<string>} The texts of the passes whose programs the engine keeps, in the same order. */
  #kept = new Set();

  /** @type {Promise<unknown>} */
  #linking = Promise.resolve();

  #viewer;
  #isInUse;

  /**
   * @param {import('../element/engine').Viewer} viewer
   * @param {(passText: string) => boolean} isInUse
   */
  constructor(viewer, isInUse) {
    this.#viewer = viewer;
    this.#isInUse = isInUse;
  }

  /**
   * @param {import('vitrine:effect-linker').Compiler} compiler
   * @param {string} source
   * @param {import('../vitrine').EffectOptions} options
   */
  compile(compiler, source, { directives, libraries }) {
    const key = JSON.stringify([source, directives, libraries]);
    const baked = this.#variants.get(key) ?? answered(compiler.compile(source, { directives, libraries }));
    this.#variants.delete(key);
    this.#variants.set(key, baked);
    for (const old of [...this.#variants.keys()].slice(0, -MOST_KEPT)) this.#variants.delete(old);
    return baked;
  }

  /**
   * The engine links one effect at a time.
   *
   * @template T
   * @param {() => Promise<T>} work
   */
  inTurn(work) {
    const result = this.#linking.then(work);
    this.#linking = result.catch(() => {});
    return result;
  }

  /**
   * @param {string} effectName
   * @param {Plan} plan
   * @param {import('../element/engine').EffectImage[]} images
   */
  async link(effectName, { materials, reach, animated, passes, pictures }, images) {
    const effect = this.#viewer.newEffect(effectName, materials, reach, animated);
    for (const old of [...this.#kept].slice(0, -MOST_KEPT).filter((text) => !this.#isInUse(text))) {
      this.#kept.delete(old);
      effect.discardPass(old);
    }
    for (const { name, text, layers, wireframe, needsNormals } of passes) {
      this.#kept.delete(text);
      this.#kept.add(text);
      effect.addPass(name, text, Float32Array.from(layers), wireframe, needsNormals ? normalsOf : null);
    }
    pictures.forEach(({ name, srgb, smooth, wrapU, wrapV }, i) => effect.addPicture(name, images[i], srgb, smooth, wrapU, wrapV));
    await effect.link();
    return effect;
  }
}
