/** Each attribute, with what its property gives while it is absent. That also sets the property's type. */
export const ATTRIBUTES = {
  src: null,
  alt: null,
  poster: null,
  loading: 'auto',
  reveal: 'auto',
  'with-credentials': false,
  'accept-drop': false,
  'camera-controls': false,
  'camera-orbit': '0deg 75deg 105%',
  'camera-target': 'auto auto auto',
  'field-of-view': 'auto',
  'min-camera-orbit': 'auto',
  'max-camera-orbit': 'auto',
  'min-field-of-view': 'auto',
  'max-field-of-view': 'auto',
  'auto-rotate': false,
  'auto-rotate-delay': 3000,
  'rotation-per-second': 'auto',
  'disable-zoom': false,
  'disable-pan': false,
  'touch-action': 'none',
  'interaction-prompt': 'auto',
  orthographic: false,
  'camera-mode': 'orbit',
  'camera-name': null,
  'environment-image': null,
  'skybox-image': null,
  'environment-rotation': '0deg',
  exposure: 1,
  'tone-mapping': 'neutral',
  'shadow-intensity': 0,
  'shadow-softness': 1,
  'light-shadows': false,
  autoplay: false,
  'animation-name': null,
  'animation-crossfade-duration': 300,
  'variant-name': null,
  orientation: '0 0 0',
  scale: '1 1 1',
  'scene-name': null,
  'debug-view': 'none',
  'section-plane': null,
  'show-grid': false,
  'show-axes': false,
  'show-bounds': false,
  'show-skeleton': false,
};

/** @param {string} attribute */
const propertyOf = (attribute) => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** @param {HTMLElement} prototype */
export function reflectAttributes(prototype) {
  for (const [name, absent] of Object.entries(ATTRIBUTES)) {
    Object.defineProperty(prototype, propertyOf(name), {
      configurable: true,
      /** @this {HTMLElement} */
      get() {
        const text = this.getAttribute(name);
        if (text === null) return absent;
        return typeof absent === 'boolean' ? true : typeof absent === 'number' ? Number(text) : text;
      },
      /** @this {HTMLElement} */
      set(value) {
        if (typeof absent === 'boolean') this.toggleAttribute(name, Boolean(value));
        else if (value === null || value === undefined) this.removeAttribute(name);
        else this.setAttribute(name, String(value));
      },
    });
  }
}

/**
 * A property that was set before the element was defined hides the accessor. This passes its value on.
 *
 * @param {HTMLElement} element
 */
export function adoptEarlyProperties(element) {
  for (const property of [...Object.keys(ATTRIBUTES).map(propertyOf), 'timeScale']) {
    if (!Object.hasOwn(element, property)) continue;
    const value = Reflect.get(element, property);
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}
