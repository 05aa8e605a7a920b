import glue from 'vitrine:effect-glue';
import { newLinker } from 'vitrine:effect-linker';
import { answered, effectError, plainOptions } from './answers.js';
import { Motion } from './motion.js';
import { Pictures } from './pictures.js';

/** @typedef {import('../vitrine').EffectOptions} Options */
/** @typedef {Promise<import('vitrine:effect-linker').Compiler> | undefined} Compiler */

/** The effect that a viewer has under one name. The last call wins. */
export class Slot {
  /** @type {string[]} Those of the effect in use. */
  passTexts = [];

  /** @type {Motion | undefined} */
  #motion;

  /** @type {Promise<unknown> | undefined} The last call, until it is over. */
  #pending;

  #calls = 0;
  #name;
  #viewer;
  #programs;
  #pictures;

  /**
   * @param {string} name
   * @param {import('../element/engine').Viewer} viewer
   * @param {import('./programs.js').Programs} programs
   */
  constructor(name, viewer, programs) {
    this.#name = name;
    this.#viewer = viewer;
    this.#programs = programs;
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
    const result = this.#apply(source, options, compiler, isLast);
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
    if (!this.#motion) throw noEffect(this.#name);
    return this.#motion.set(String(name), value, tween);
  }

  /** Takes the effect off, and overtakes any that is on its way. */
  close() {
    this.#calls++;
    this.#pending = undefined;
    this.#motion?.stop();
    this.#motion = undefined;
    this.#viewer.removeEffect(this.#name);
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
    const baked = module ? this.#programs.compile(module, String(source), options) : source;
    const materials = this.#viewer.materials();
    const names = Array.from({ length: this.#viewer.modelNumber() && materials.count() }, (_, index) => materials.surface(index).name);
    const linker = newLinker();
    const { plan, info } = answered(linker.link(baked, options, names, glue));
    const images = await this.#pictures.decode(plan.pictures, options.textures ?? {});
    return this.#programs.inTurn(async () => {
      if (!isLast()) return null;
      const effect = await this.#programs.link(this.#name, plan, images).catch(({ code, message }) => {
        throw code === 'shader-failed' ? answered(linker.explain(message)) : effectError(code, message);
      });
      if (!isLast()) return null;
      this.#motion?.stop();
      this.#motion = new Motion(linker, effect);
      this.passTexts = plan.passes.map((/** @type {{ text: string }} */ { text }) => text);
      effect.apply();
      return info;
    });
  }
}

/** @param {string} name */
export function noEffect(name) {
  return effectError('effect-options', `There is no effect${name && ` named ${name}`}. Call setEffect first.`);
}
