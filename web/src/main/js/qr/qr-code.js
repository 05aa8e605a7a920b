// qr-code.js, which the page fetches when it first shows a link's QR code.
import { encode } from 'uqr';

/** The standard asks for this many light modules all round. */
const QUIET_ZONE = 4;

/** The link follows the camera, and encoding it is too slow for every frame. */
const REST_MILLISECONDS = 150;

/** Draws its `text` attribute as a QR code, a pixel for each module. It has `too-long` while no code can hold that. */
class QrCode extends HTMLElement {
  static observedAttributes = ['text'];

  #canvas = document.createElement('canvas');

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @type {(name: string, before: string | null, text: string | null) => void} */
  attributeChangedCallback(name, before, text) {
    if (text === before) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#draw(text ?? ''), this.#canvas.isConnected ? REST_MILLISECONDS : 0);
  }

  /** @param {string} text */
  #draw(text) {
    const rows = modulesOf(text);
    this.toggleAttribute('too-long', !rows);
    if (!rows) return;
    this.#canvas.width = this.#canvas.height = rows.length;
    const context = /** @type {CanvasRenderingContext2D} */ (this.#canvas.getContext('2d'));
    context.fillStyle = '#fff';
    context.fillRect(0, 0, rows.length, rows.length);
    context.fillStyle = '#000';
    rows.forEach((row, y) => row.forEach((dark, x) => dark && context.fillRect(x, y, 1, 1)));
    this.append(this.#canvas);
  }
}

/** @param {string} text */
function modulesOf(text) {
  try {
    return encode(text, { border: QUIET_ZONE }).data;
  } catch (reason) {
    if (reason instanceof RangeError) return null;
    throw reason;
  }
}

customElements.define('qr-code', QrCode);
