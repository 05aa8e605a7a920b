import { flag, restless, text, translated } from '../../element/attributes.js';
import { ATTACHED, CONNECTION, SEND, SHELL, VIEWER } from '../../element/base.js';
import { ANGLE, DISTANCE, LENGTH, withUnits } from '../units.js';
import { liveOrbit, liveVector } from '../values.js';

/** Each depends on those before it, so those that one script sets take effect in this order. */
const ORDER = ['max-field-of-view', 'min-field-of-view', 'max-camera-orbit', 'min-camera-orbit', 'field-of-view', 'camera-orbit'];

const angle = translated(text('auto'), withUnits(ANGLE));
const limit = translated(text('auto'), withUnits(ANGLE, ANGLE, LENGTH));

/**
 * Firm limits, numbers that need their units, and measures that can be edited and handed back.
 *
 * @param {import('../shared').Shared} Base
 */
export const Camera = (Base) => class extends Base {
  static attributes = {
    'camera-orbit': translated(text('0deg 75deg 105%'), withUnits(ANGLE, ANGLE, DISTANCE)),
    'camera-target': translated(text('auto auto auto'), withUnits(LENGTH, LENGTH, LENGTH)),
    'min-camera-orbit': limit,
    'max-camera-orbit': limit,
    'field-of-view': angle,
    'min-field-of-view': angle,
    'max-field-of-view': angle,
    'rotation-per-second': angle,
    // A model that turned behind its poster would no longer match it.
    'auto-rotate': translated(restless(flag()), (written, element) => (element[SHELL].revealed ? written : null)),
  };

  /** @type {Set<string>} */
  #setByThisScript = new Set();

  [ATTACHED]() {
    this[VIEWER]?.camera().frameAsModelViewer();
    ORDER.forEach((name) => this[CONNECTION].forward(name));
    super[ATTACHED]();
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (!ORDER.includes(name)) return;
    for (const later of ORDER.slice(ORDER.indexOf(name) + 1)) {
      if (this.#setByThisScript.has(later)) this[CONNECTION].forward(later);
    }
    this.#setByThisScript.add(name);
    queueMicrotask(() => this.#setByThisScript.clear());
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    if (type === 'poster-dismissed' || (type === 'model-visibility' && !this[SHELL].revealed)) this[CONNECTION].forward('auto-rotate');
    super[SEND](type, detail);
  }

  /** It also skips the way to a goal that the running script sets afterwards. */
  jumpCameraToGoal() {
    super.jumpCameraToGoal();
    queueMicrotask(() => super.jumpCameraToGoal());
  }

  getCameraOrbit() {
    return liveOrbit(super.getCameraOrbit());
  }

  getCameraTarget() {
    return liveVector(super.getCameraTarget());
  }

  getDimensions() {
    return liveVector(super.getDimensions());
  }

  getBoundingBoxCenter() {
    return liveVector(super.getBoundingBoxCenter());
  }
};
