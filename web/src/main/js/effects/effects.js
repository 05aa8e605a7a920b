// effects.js, which only those who call setEffect() download. It waits for files and for the driver; the thinking is in Java.
import glue from 'vitrine:effect-glue';
import { newLinker, smoothNormals } from 'vitrine:effect-linker';
import { answered, effectError, plainOptions } from './answers.js';
import { Motion } from './motion.js';
import { Pictures } from './pictures.js';

/** @typedef {import('../vitrine').EffectOptions} Options */
/** @typedef {import('vitrine:effect-linker').Plan} Plan */
/** @typedef {Promise<import('vitrine:effect-linker').Compiler> | undefined} Compiler */

/** Of compiled variants, and of linked passes. */
const MOST_KEPT = 16;

/** @type {(positions: Uint8Array, corners: Uint8Array) => Uint8Array} */
const normalsOf = (positions, corners) =>
  new Uint8Array(smoothNormals(new Float32Array(positions.slice().buffer), new Int32Array(corners.slice().buffer)).buffer);

/** The effects of one viewer. */
export class Effects {
  /** @type {Map<string, unknown>} The variants that have been compiled, the last used last. */
  #variants = new Map();

  /** @type {Set<string>} The texts of the passes whose programs the engine keeps, in the same order. */
  #kept = new Set();

  /** @type {string[]} */
  #wornPasses = [];

  /** @type {Motion | undefined} */
  #motion;

  /** @type {Promise<unknown> | undefined} The last call, until it is over. */
  #pending;

  /** @type {Promise<unknown>} The engine tries one effect at a time. */
  #fitting = Promise.resolve();

  #calls = 0;
  #viewer;
  #pictures;

  /** @param {import('../element/engine').Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
    this.#pictures = new Pictures(viewer);
  }

  /**
   * @param {unknown} source
   * @param {Options | undefined} options
   * @param {Compiler} compiler on its way, if the source is text
   * @returns {Promise<import('../vitrine').EffectInfo | null>}
   */
  async set(source, options, compiler) {
    const call = ++this.#calls;
    const isLast = () => call === this.#calls;
    const result = source === null ? this.#restore() : this.#apply(source, options, compiler, isLast);
    this.#pending = result;
    try {
      return await result;
    } catch (reason) {
      if (isLast()) throw reason;
      return null;
    } finally {
      if (isLast()) this.#pending = undefined;
    }
  }

  /**
   * A value that is set while an effect is on its way is for that effect.
   *
   * @type {import('../vitrine').VitrineViewer['setEffectParameter']}
   */
  setParameter(name, value, tween) {
    if (this.#pending) return Promise.allSettled([this.#pending]).then(() => this.setParameter(name, value, tween));
    if (!this.#motion) throw effectError('effect-options', 'There is no effect. Call setEffect first.');
    return this.#motion.set(String(name), value, tween);
  }

  async #restore() {
    this.#wear(this.#viewer.newEffect(null, 0, false), [], undefined);
    return null;
  }

  /**
   * @param {unknown} source
   * @param {Options | undefined} given
   * @param {Compiler} compiler
   * @param {() => boolean} isLast
   */
  async #apply(source, given, compiler, isLast) {
    const options = plainOptions(given);
    const module = await compiler;
    if (!isLast()) return null;
    const baked = module ? this.#compile(module, String(source), options) : source;
    const materials = this.#viewer.modelNumber() ? this.#viewer.materials().list() : [];
    const linker = newLinker();
    const { plan, info } = answered(linker.link(baked, options, materials.map(({ name }) => name), glue));
    const bitmaps = await this.#pictures.decode(plan.pictures, options.textures ?? {});
    const fitted = this.#fitting.then(() => (isLast() ? this.#tryOn(plan, bitmaps) : undefined));
    this.#fitting = fitted.catch(() => {});
    const effect = await fitted.catch(({ code, message }) => {
      throw code === 'shader-failed' ? answered(linker.explain(message)) : effectError(code, message);
    });
    if (!effect || !isLast()) return null;
    this.#wear(effect, plan.passes, new Motion(linker, effect));
    return info;
  }

  /**
   * @param {import('vitrine:effect-linker').Compiler} compiler
   * @param {string} source
   * @param {Options} options
   */
  #compile(compiler, source, { directives, libraries }) {
    const key = JSON.stringify([source, directives, libraries]);
    const baked = this.#variants.get(key) ?? answered(compiler.compile(source, { directives, libraries }));
    this.#variants.delete(key);
    this.#variants.set(key, baked);
    for (const old of [...this.#variants.keys()].slice(0, -MOST_KEPT)) this.#variants.delete(old);
    return baked;
  }

  /**
   * @param {Plan} plan
   * @param {ImageBitmap[]} bitmaps
   */
  async #tryOn({ materials, reach, animated, passes, pictures }, bitmaps) {
    const names = materials && Object.assign(Object.create(null), Object.fromEntries(materials.map((name) => [name, true])));
    const effect = this.#viewer.newEffect(names, reach, animated);
    for (const old of [...this.#kept].slice(0, -MOST_KEPT).filter((text) => !this.#wornPasses.includes(text))) {
      this.#kept.delete(old);
      effect.discardPass(old);
    }
    for (const { name, text, layers, wireframe, needsNormals } of passes) {
      this.#kept.delete(text);
      this.#kept.add(text);
      effect.addPass(name, text, Float32Array.from(layers), wireframe, needsNormals ? normalsOf : null);
    }
    pictures.forEach(({ name, srgb, smooth, wrapU, wrapV }, i) => {
      effect.addPicture(name, bitmaps[i], bitmaps[i].width, bitmaps[i].height, srgb, Number(smooth), wrapU, wrapV);
    });
    await effect.link();
    return effect;
  }

  /**
   * @param {import('../element/engine').Effect} effect
   * @param {Plan['passes']} passes
   * @param {Motion | undefined} motion
   */
  #wear(effect, passes, motion) {
    this.#motion?.stop();
    this.#motion = motion;
    this.#wornPasses = passes.map(({ text }) => text);
    effect.apply();
  }
}
