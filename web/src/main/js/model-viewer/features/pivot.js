import { flag, shellOnly } from '../../element/attributes.js';
import { CONNECTION, SHELL, SHOWING } from '../../element/base.js';
import { isScripted } from '../../element/gestures/scripted-motion.js';

const TAP_PIXELS = 2;
const TAP_MILLISECONDS = 300;

/** Wide enough to cross any range of the lens that is in use. */
const ALL_THE_WAY_OUT = 1;

/**
 * Keeps the camera turning about what a person looks at: a tap chooses that point, and a pan ends on the surface in the middle.
 *
 * @param {import('../shared').Shared} Base
 */
export const Pivot = (Base) => class extends Base {
  static attributes = { 'disable-tap': shellOnly(flag()) };

  /** @type {Set<number>} */
  #pointers = new Set();

  /**
   * The press that may yet be a tap.
   *
   * @type {PointerEvent | null}
   */
  #press = null;

  constructor() {
    super();
    const { surface } = this[SHELL];
    surface.addEventListener('pointerdown', (event) => this.#down(event));
    surface.addEventListener('pointerup', (event) => this.#up(event));
    surface.addEventListener('pointercancel', (event) => this.#up(event));
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (!this.cameraControls || this.disablePan || this.cameraName || !this[SHOWING]) return;
    // A pointer that was lifted unseen must not count as a second finger.
    if (event.isPrimary) this.#pointers.clear();
    this.#pointers.add(event.pointerId);
    const pans = this.#pointers.size > 1 || event.button !== 0 || event.shiftKey || event.ctrlKey || event.metaKey;
    this.#press = this.#pointers.size === 1 ? event : null;
    this[SHELL].frame.classList.toggle('panning', pans && !isScripted(event));
  }

  /** @param {PointerEvent} event */
  #up(event) {
    if (!this.#pointers.delete(event.pointerId)) return;
    const { classList } = this[SHELL].frame;
    if (classList.contains('panning')) this.#pivotOnTheMiddle();
    classList.remove('panning');
    if (this.#press && isTap(this.#press, event) && !this.hasAttribute('disable-tap')) this.#recentre(event);
  }

  #pivotOnTheMiddle() {
    const viewer = this[SHOWING];
    const point = viewer?.model().pick(0.5, 0.5)?.position;
    if (point) viewer?.camera().pivotAt(point.x, point.y, point.z);
  }

  /**
   * A tap beside the model goes back to the whole of it.
   *
   * @param {PointerEvent} tap
   */
  #recentre(tap) {
    const camera = this[SHOWING]?.camera();
    const point = this.pick(tap.clientX, tap.clientY)?.position;
    if (point) return camera?.aimAt(point.x, point.y, point.z);
    this[CONNECTION].forward('camera-target');
    camera?.zoom(ALL_THE_WAY_OUT);
  }
};

/** @type {(down: PointerEvent, up: PointerEvent) => boolean} */
function isTap(down, up) {
  const moved = Math.max(Math.abs(up.clientX - down.clientX), Math.abs(up.clientY - down.clientY));
  return up.type === 'pointerup' && moved <= TAP_PIXELS && up.timeStamp - down.timeStamp <= TAP_MILLISECONDS;
}
