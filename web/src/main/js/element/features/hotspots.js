import { ATTACHED, SHELL, VIEWER } from '../base.js';
import { HotspotSlots } from '../hotspot-slots.js';

/**
 * Children that stay on a point of the model.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Hotspots = (Base) => class extends Base {
  static events = ['hotspot-visibility'];

  #slots = new HotspotSlots(this[SHELL], () => this[VIEWER]);

  [ATTACHED]() {
    super[ATTACHED]();
    this.#slots.refresh();
  }

  /** @param {{ name: string, position?: string, normal?: string, surface?: string }} hotspot */
  updateHotspot(hotspot) {
    this.#slots.update(hotspot);
  }
};
