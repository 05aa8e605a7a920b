import { flag, text } from '../attributes.js';

/**
 * Other ways to look at a model.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Inspection = (Base) => class extends Base {
  static attributes = {
    'debug-view': text('none'),
    'section-plane': text(),
    'show-edges': flag(),
    'show-grid': flag(),
    'show-axes': flag(),
    'show-bounds': flag(),
    'show-skeleton': flag(),
  };
};
