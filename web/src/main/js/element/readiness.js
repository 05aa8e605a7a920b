/** A viewer starts to load when it comes this near to the window, in pixels. */
const MARGIN = 200;

/** Decides when a viewer may start to download: the meaning of `loading` and `reveal`. */
export class Readiness {
  #element;
  #observer;
  #reached = false;

  /**
   * @param {HTMLElement} element
   * @param {() => void} askAgain
   */
  constructor(element, askAgain) {
    this.#element = element;
    this.#observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting) || element.getAttribute('reveal') === 'manual') return;
        this.insist();
        askAgain();
      },
      { rootMargin: `${MARGIN}px` },
    );
  }

  /** From now on the viewer loads, wherever it is. */
  insist() {
    this.#reached = true;
    this.#observer.disconnect();
  }

  /** It measures rather than waits for the observer, which would cost a viewer in plain view a frame. */
  check() {
    const element = this.#element;
    this.#observer.disconnect();
    this.#reached ||= element.getAttribute('loading') === 'eager' || (element.getAttribute('reveal') !== 'manual' && isNear(element));
    if (!this.#reached) this.#observer.observe(element);
    return this.#reached;
  }
}

/** @param {HTMLElement} element */
function isNear(element) {
  const [box] = element.getClientRects();
  if (!box) return false;
  return box.bottom > -MARGIN && box.right > -MARGIN && box.top < innerHeight + MARGIN && box.left < innerWidth + MARGIN;
}
