import { shellOnly, text } from '../../element/attributes.js';
import { SEND, SHELL, SHOWING } from '../../element/base.js';
import { onHandling } from '../../element/gestures/scripted-motion.js';
import { sway } from '../sway.js';

/** How far the hint goes to either side, in hundredths of the element's width, and how far the model turns with it. */
const SWAY_PERCENT = 5;
const SWAY_RADIANS = Math.PI / 16;

const DECIDING = ['camera-controls', 'interaction-prompt', 'interaction-prompt-style', 'interaction-prompt-threshold'];

/**
 * The hint that the model can be turned. It stays until a person does so, and with `wiggle` the model follows it.
 *
 * @param {import('../shared').Shared} Base
 */
export const Prompt = (Base) => class extends Base {
  static attributes = { 'interaction-prompt-style': shellOnly(text('wiggle')) };

  #prompt = /** @type {HTMLElement} */ (this[SHELL].frame.querySelector('#prompt'));
  #loadedAt = 0;
  #handled = false;
  #offset = 0;
  #movedTheCamera = false;
  #cancel = () => {};

  constructor() {
    super();
    onHandling(this[SHELL].surface, () => this.cameraControls && this.#setHandled(true));
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (DECIDING.includes(name)) this.#schedule();
    if (/^camera-|field-of-view$/.test(name)) this.#movedTheCamera = false;
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    if (type === 'load') this.#loadedAt = performance.now();
    if (type === 'loadstart') this.#movedTheCamera = false;
    super[SEND](type, type === 'camera-change' && this.#movedTheCamera ? { source: 'automatic' } : detail);
    if (type === 'loadstart' || type === 'load' || type === 'model-visibility') this.#schedule();
  }

  /** @param {number} steps */
  zoom(steps) {
    this.#setHandled(true);
    super.zoom(steps);
  }

  resetInteractionPrompt() {
    this.#setHandled(false);
  }

  /** @param {boolean} handled */
  #setHandled(handled) {
    this.#handled = handled;
    this.#offset = 0;
    this.#movedTheCamera = false;
    this.#schedule();
  }

  #schedule() {
    this.#cancel();
    this.#prompt.classList.remove('showing');
    if (this.#handled || !this.cameraControls || this.interactionPrompt !== 'auto' || !this.modelIsVisible) return;
    const timer = setTimeout(() => this.#show(), this.#loadedAt + this.interactionPromptThreshold - performance.now());
    this.#cancel = () => clearTimeout(timer);
  }

  #show() {
    const still = this.getAttribute('interaction-prompt-style') === 'basic' || matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#prompt.style.translate = '';
    this.#prompt.classList.add('showing');
    if (!still) this.#cancel = sway((offset, resting) => this.#moveTo(offset, resting));
  }

  /** @type {(offset: number, resting: boolean) => void} */
  #moveTo(offset, resting) {
    this.#prompt.classList.toggle('showing', !resting);
    this.#prompt.style.translate = `${offset * SWAY_PERCENT}%`;
    this.#movedTheCamera = true;
    this[SHOWING]?.camera().turn((this.#offset - offset) * SWAY_RADIANS);
    this.#offset = offset;
  }
};
