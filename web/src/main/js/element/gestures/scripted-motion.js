/** The pointers that a script moves have ids from here up. A real one's is never so far below zero. */
export const FIRST_SCRIPTED_POINTER = -1000;

const AIMS = ['camera-orbit', 'camera-target', 'field-of-view'];
const CAMERA_KEYS = /^(Arrow.+|Page.+|[-+=])$/;

/** @param {Event} event */
export const isScripted = (event) => /** @type {PointerEvent} */ (event).pointerId < FIRST_SCRIPTED_POINTER / 2;

/**
 * Hears when a person takes hold of the camera.
 *
 * @type {(surface: HTMLElement, listener: () => void, signal?: AbortSignal) => void}
 */
export function onHandling(surface, listener, signal) {
  surface.addEventListener('pointerdown', (event) => isScripted(event) || listener(), { signal, capture: true });
  surface.addEventListener('keydown', ({ key }) => CAMERA_KEYS.test(key) && listener(), { signal, capture: true });
  surface.addEventListener('wheel', listener, { signal, capture: true, passive: true });
}

/**
 * Gives the camera's changes the source `automatic`, until a person or an attribute moves it.
 *
 * @param {import('../shell.js').Shell} shell
 * @param {(source: 'user-interaction' | 'none') => void} onOverruled
 * @returns {() => void} ends it sooner
 */
export function claimCamera({ element, surface }, onOverruled) {
  const claim = new AbortController();
  const aims = new MutationObserver(() => overrule('none'));
  const release = () => (claim.abort(), aims.disconnect());
  const overrule = (/** @type {'user-interaction' | 'none'} */ source) => (release(), onOverruled(source));
  aims.observe(element, { attributeFilter: AIMS });
  onHandling(surface, () => overrule('user-interaction'), claim.signal);
  const markAutomatic = (/** @type {Event} */ event) => (/** @type {CustomEvent} */ (event).detail.source = 'automatic');
  element.addEventListener('camera-change', markAutomatic, { signal: claim.signal, capture: true });
  return release;
}
