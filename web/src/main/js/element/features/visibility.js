import { SEND, SHELL } from '../base.js';

/**
 * Whether a person can see the model.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Visibility = (Base) => class extends Base {
  static events = ['model-visibility'];

  #inWindow = false;
  #announced = false;

  constructor() {
    super();
    // With no threshold, an element that only touches the window's edge would count.
    new IntersectionObserver(
      (entries) => {
        this.#inWindow = entries[entries.length - 1].isIntersecting;
        this.#check();
      },
      { threshold: 1e-5 },
    ).observe(this);
  }

  #check() {
    if (this.#announced !== this.modelIsVisible) this[SHELL].announce('model-visibility', { visible: (this.#announced = !this.#announced) });
  }

  /** @type {import('../base.js').Send} */
  [SEND](type, detail) {
    super[SEND](type, detail);
    if (type === 'poster-dismissed' || type === 'load') this.#check();
  }

  get modelIsVisible() {
    return this.#inWindow && this[SHELL].revealed && Boolean(Reflect.get(this, 'loaded'));
  }

  showPoster() {
    this[SHELL].showPoster();
    this.#check();
  }
};
