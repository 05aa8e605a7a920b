import { ATTACHED, SEND, SHELL, VIEWER } from '../base.js';
import { HotspotSlots } from '../hotspot-slots.js';

/** Turns a `data-surface` into the engine's form, which starts with the node. */
export const ANCHOR = Symbol('anchor');

/**
 * Children that stay on a point of the model.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Hotspots = (Base) => class extends Base {
  static events = ['hotspot-visibility'];

  #slots = new HotspotSlots(this[SHELL], () => this[VIEWER], (surface) => this[ANCHOR](surface));

  /** @param {string} surface */
  [ANCHOR](surface) {
    return surface;
  }

  [ATTACHED]() {
    super[ATTACHED]();
    this.#slots.refresh();
  }

  /** @type {import('../base.js').Send} */
  [SEND](type, detail) {
    // An anchor may depend on the model.
    if (type === 'before-render') this.#slots.refresh();
    super[SEND](type, detail);
  }

  /** @param {{ name: string, position?: string, normal?: string, surface?: string }} hotspot */
  updateHotspot(hotspot) {
    this.#slots.update(hotspot);
  }

  /** @param {string} name */
  queryHotspot(name) {
    return this.#slots.query(name);
  }
};
