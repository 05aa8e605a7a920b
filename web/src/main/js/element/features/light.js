import { flag, number, text, url } from '../attributes.js';

/**
 * The environment, the shadows, and how light becomes pixels.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Light = (Base) => class extends Base {
  static attributes = {
    'environment-image': url(),
    'skybox-image': url(),
    'skybox-height': text('0'),
    'environment-rotation': text('0deg'),
    exposure: number(1),
    'tone-mapping': text('neutral'),
    'shadow-intensity': number(0),
    'shadow-softness': number(1),
    'light-shadows': flag(),
    'ambient-occlusion': flag(),
    'min-render-scale': number(0.5),
  };

  static events = ['environment-change'];
};
