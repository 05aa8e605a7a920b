import { ATTACHED, SEND, SHELL, VIEWER } from '../base.js';
import { HotspotSlots } from '../hotspot-slots.js';

/** Turns a hotspot's place into the engine's form: in the scene's space, or with a surface that starts with the node. */
export const ANCHOR = Symbol('anchor');

/** To be called when `ANCHOR` would give other places. */
export const REFRESH_HOTSPOTS = Symbol('refresh hotspots');

/** @typedef {{ position?: string, normal?: string, surface?: string }} Spot */
/** @typedef {(spot: Spot, child: HTMLElement) => Spot} Anchor */

/**
 * Children that stay on a point of the model.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Hotspots = (Base) => class extends Base {
  static events = ['hotspot-visibility'];

  #slots = new HotspotSlots(this[SHELL], () => this[VIEWER], (spot, child) => this[ANCHOR](spot, child));

  /** @type {Anchor} */
  [ANCHOR](spot) {
    return spot;
  }

  [REFRESH_HOTSPOTS]() {
    this.#slots.refresh();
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
