import { CONNECTION, PENDING } from '../base.js';
import { EffectLink } from '../effect-link.js';

/**
 * Materials of the user's own.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Effects = (Base) => class extends Base {
  #effects = new EffectLink(this[CONNECTION]);

  [PENDING]() {
    return [...super[PENDING](), this.#effects.settled];
  }

  /** @type {import('../../vitrine').VitrineViewer['setEffect']} */
  setEffect(source, options) {
    return this.#effects.set(source, options);
  }

  /** @type {import('../../vitrine').VitrineViewer['setEffectParameter']} */
  setEffectParameter(name, value, tween) {
    return this.#effects.setParameter(name, value, tween);
  }
};
