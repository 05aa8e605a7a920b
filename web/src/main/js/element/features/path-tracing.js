import { importPart } from '../../parts/parts.js';
import { flag, number, text } from '../attributes.js';
import { REQUIRED, VIEWER } from '../base.js';

/**
 * The picture at rest, which docs/path-tracing.md describes.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const PathTracing = (Base) => class extends Base {
  static attributes = {
    'path-tracing': flag(),
    'path-tracing-samples': number(256),
    'camera-aperture': number(0),
    'camera-focus': text('auto'),
  };

  static events = ['refine'];

  get pathTracedSamples() {
    return this[VIEWER]?.pathTracedSamples() ?? 0;
  }

  /** @type {import('../../vitrine').VitrineViewer['toPhoto']} */
  async toPhoto(options) {
    return (await importPart('photo')).takePhoto(this, this[REQUIRED], options);
  }
};
