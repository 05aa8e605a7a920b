import { importPart } from '../../parts/parts.js';
import { SHELL } from '../base.js';

/**
 * Fingers that a script moves, to show a person what can be done.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Gestures = (Base) => class extends Base {
  static events = ['interact-stopped'];

  /** @type {import('../../vitrine').VitrineViewer['interact']} */
  interact(duration, finger0, finger1) {
    importPart('gestures').then(({ perform }) => perform(this[SHELL], duration, finger1 ? [finger0, finger1] : [finger0]));
  }
};
