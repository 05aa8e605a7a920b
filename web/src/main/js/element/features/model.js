import { number, text } from '../attributes.js';
import { SHOWING, VIEWER } from '../base.js';
import { inMetres } from '../values.js';

/**
 * What of the model is shown, how it stands, and its measures.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Model = (Base) => class extends Base {
  static attributes = {
    'variant-name': text(),
    'scene-name': text(),
    orientation: text('0 0 0'),
    scale: text('1 1 1'),
    'model-unit': text(),
    'up-axis': text(),
    'point-size': number(2),
  };

  static events = ['variant-applied'];

  constructor() {
    super();
    this.addEventListener('load', () => this.availableVariants.length && this.#announceVariant());
  }

  /** @type {import('../base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'variant-name' && value !== before && this[SHOWING]) this.#announceVariant();
  }

  /** After the running script, which may be about to listen. */
  #announceVariant() {
    queueMicrotask(() => this.dispatchEvent(new CustomEvent('variant-applied')));
  }

  get availableVariants() {
    return this[SHOWING]?.model().variants() ?? [];
  }

  get availableScenes() {
    return this[SHOWING]?.model().scenes() ?? [];
  }

  getDimensions() {
    return inMetres(this[VIEWER]?.camera().dimensions());
  }

  getBoundingBoxCenter() {
    return inMetres(this[VIEWER]?.camera().boundingBoxCenter());
  }

  hasBakedShadow() {
    return Boolean(this[SHOWING]?.model().bakedShadows().length);
  }

  getStatistics() {
    const viewer = this[SHOWING];
    return viewer ? { ...viewer.model().statistics(), size: inMetres(viewer.camera().dimensions()) } : null;
  }
};
