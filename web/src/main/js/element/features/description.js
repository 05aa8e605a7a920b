import { importPart } from '../../parts/parts.js';
import { flag, shellOnly, text } from '../attributes.js';
import { SEND, SHELL, SHOWING } from '../base.js';

const SIDES = ['front', 'right', 'back', 'left'];
const HEIGHTS = ['upper-', '', 'lower-', 'lower-'];

/** @type {(json: string | null) => Record<string, string>} */
function phrasesIn(json) {
  try {
    return Object(JSON.parse(json || '{}'));
  } catch (fault) {
    console.warn(`a11y is left out, since it is not JSON. ${fault}`);
    return {};
  }
}

/**
 * Tells a screen reader from which side the model is seen, if the viewer has the focus.
 *
 * @param {import('../base.js').ViewerBase} element
 */
function sayView(element) {
  const { surface, status, phrases, defaultPhrases } = element[SHELL];
  const orbit = element.shadowRoot?.activeElement === surface && element[SHOWING]?.camera().orbit();
  const phrase = orbit && { ...defaultPhrases, ...phrases }[HEIGHTS[Math.floor((3 * orbit.phi) / Math.PI)] + SIDES[Math.round((2 * orbit.theta) / Math.PI) & 3]];
  if (phrase && phrase !== status.textContent) status.textContent = phrase;
}

/**
 * What screen readers and search engines are told of the model.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Description = (Base) => class extends Base {
  static attributes = {
    a11y: shellOnly({ ...text(), write: (phrases) => (typeof phrases === 'object' ? JSON.stringify(phrases) : phrases) }),
    'generate-schema': shellOnly(flag()),
  };

  #hasSchema = false;

  /** @type {import('../base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'a11y') {
      this[SHELL].phrases = phrasesIn(value);
      this[SHELL].describe();
    }
    if (name === 'generate-schema' && !this.#hasSchema) {
      this.#hasSchema = true;
      importPart('schema').then(({ keepSchema }) => keepSchema(this), console.warn);
    }
  }

  /** @type {import('../base.js').Send} */
  [SEND](type, detail) {
    if (type === 'camera-change') sayView(this);
    super[SEND](type, detail);
  }
};
