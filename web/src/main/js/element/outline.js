const CORNERS = ['top:0;left:0', 'top:0;right:0', 'bottom:0;right:0', 'bottom:0;left:0'];

/**
 * Where the picture lies in the window. A page may zoom, scale, turn or tilt it, which a bounding rectangle does not tell,
 * so a marker of no size stands in each corner.
 */
export class Outline {
  #frame;
  #markers;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    this.#markers = CORNERS.map((corner) => {
      const marker = frame.appendChild(document.createElement('div'));
      marker.style.cssText = `position:absolute;${corner}`;
      return marker;
    });
  }

  /** How many of the window's pixels one of the picture's CSS pixels covers along its more stretched side, or 1 if it is not enlarged. */
  magnification() {
    const { clientWidth, clientHeight } = this.#frame;
    // Each frame asks, and one rectangle usually answers.
    const { width, height } = this.#frame.getBoundingClientRect();
    if (width < clientWidth + 1 && height < clientHeight + 1) return 1;
    const [a, b, , d] = this.#corners();
    return Math.max(Math.hypot(b.x - a.x, b.y - a.y) / clientWidth, Math.hypot(d.x - a.x, d.y - a.y) / clientHeight);
  }

  /**
   * A point of the window as shares of the picture's width and height.
   *
   * @param {number} x
   * @param {number} y
   */
  locate(x, y) {
    const [a, b, c, d] = this.#corners();
    /** @type {(from: DOMRect, to: DOMRect, point: { x: number, y: number }) => number} */
    const side = (from, to, point) => (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    // Perspective keeps the ratio of the distances from two opposite edges, but for a factor, which the middle gives.
    const along = side(b, d, a) / (side(b, d, a) - side(b, d, c));
    const middle = { x: a.x + along * (c.x - a.x), y: a.y + along * (c.y - a.y) };
    /** @type {(from: DOMRect, to: DOMRect) => number} */
    const distance = (from, to) => side(from, to, { x, y }) / side(from, to, middle);
    const [top, right, bottom, left] = [distance(a, b), distance(b, c), distance(c, d), distance(d, a)];
    return { u: left / (left + right), v: top / (top + bottom) };
  }

  #corners() {
    return this.#markers.map((marker) => marker.getBoundingClientRect());
  }
}
