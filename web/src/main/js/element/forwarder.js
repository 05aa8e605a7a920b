/** In a camera attribute: how far down the page is scrolled, from 0 to 1. */
const SCROLL = 'env(window-scroll-y)';

/** Passes an element's attributes to its viewer, with what they take from the window: its scrolling, and a wish for less motion. */
export class Forwarder {
  #element;
  #declared;
  #viewer;
  #stilled = false;

  /** @type {AbortController | undefined} */
  #listening;

  /**
   * @param {HTMLElement} element
   * @param {import('./attributes.js').Attributes} declared
   * @param {import('./engine').Viewer} viewer
   */
  constructor(element, declared, viewer) {
    this.#element = element;
    this.#declared = declared;
    this.#viewer = viewer;
    Object.keys(declared).forEach((name) => this.forward(name));
  }

  /** @param {string} name */
  forward(name) {
    // A subclass may observe attributes of its own.
    const attribute = this.#declared[name];
    if (!attribute || attribute.shellOnly) return;
    const { absent, restless, translate } = attribute;
    const implied = absent === null || absent === false ? null : String(absent);
    const written = restless && this.#stilled ? null : (this.#element.getAttribute(name) ?? implied);
    const value = translate ? translate(written, this.#element) : written;
    this.#viewer.setAttribute(name, value && value.replaceAll(SCROLL, () => String(this.#scrolledShare())));
  }

  /** Listens to the window that the element is in now, if it is in any. */
  followWindow() {
    this.#listening?.abort();
    const view = this.#element.ownerDocument.defaultView;
    if (!view || !this.#element.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    const lessMotion = view.matchMedia('(prefers-reduced-motion: reduce)');
    view.addEventListener('scroll', () => this.#forwardScroll(), { signal });
    lessMotion.addEventListener('change', () => this.#setStilled(lessMotion.matches), { signal });
    this.#setStilled(lessMotion.matches);
  }

  #forwardScroll() {
    for (const { name, value } of this.#element.attributes) {
      if (value.includes(SCROLL)) this.forward(name);
    }
  }

  #scrolledShare() {
    const { defaultView: view, documentElement } = this.#element.ownerDocument;
    return view ? view.scrollY / Math.max(1, documentElement.scrollHeight - view.innerHeight) : 0;
  }

  /** @param {boolean} stilled */
  #setStilled(stilled) {
    if (stilled === this.#stilled) return;
    this.#stilled = stilled;
    this.#viewer.setReducedMotion(stilled);
    for (const [name, { restless }] of Object.entries(this.#declared)) {
      if (restless) this.forward(name);
    }
  }
}
