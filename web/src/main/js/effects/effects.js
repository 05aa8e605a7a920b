// effects.js, which only those who call setEffect() download. It waits for files and for the driver; the thinking is in Java.
import { Programs } from './programs.js';
import { Slot, noEffect } from './slot.js';

/** The effects of one viewer, each under its name. */
export class Effects {
  /** @type {Map<string, Slot>} */
  #slots = new Map();

  #viewer;
  #programs;

  /** @param {import('../element/engine').Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
    this.#programs = new Programs(viewer, (text) => [...this.#slots.values()].some(({ passTexts }) => passTexts.includes(text)));
  }

  /**
   * @param {unknown} source
   * @param {import('../vitrine').EffectOptions | undefined} options
   * @param {import('./slot.js').Compiler} compiler on its way, if the source is text
   * @returns {Promise<import('../vitrine').EffectInfo | null>}
   */
  async set(source, options, compiler) {
    const name = String(options?.name ?? '');
    if (source !== null) {
      const slot = this.#slots.get(name) ?? new Slot(name, this.#viewer, this.#programs);
      this.#slots.set(name, slot);
      return slot.set(source, options, compiler);
    }
    for (const removed of options?.name === undefined ? [...this.#slots.keys()] : [name]) {
      this.#slots.get(removed)?.close();
      this.#slots.delete(removed);
    }
    return null;
  }

  /** @type {import('../vitrine').VitrineViewer['setEffectParameter']} */
  setParameter(name, value, options) {
    const effect = String(options?.effect ?? '');
    const slot = this.#slots.get(effect);
    if (!slot) throw noEffect(effect);
    return slot.setParameter(name, value, options);
  }
}
