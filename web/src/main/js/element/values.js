// Converts between what a page passes or expects and the engine's plain numbers.

/** What a material's alpha means, in the order of the engine's choices. */
export const COVERAGES = /** @type {const} */ (['opaque', 'mask', 'blend']);

/** @param {import('../vitrine').Point | undefined} vector */
export function inMetres({ x, y, z } = { x: 0, y: 0, z: 0 }) {
  return Object.defineProperty({ x, y, z }, 'toString', { value: () => `${x}m ${y}m ${z}m` });
}

/**
 * @param {readonly string[]} names
 * @param {number | string} reference an index or a name
 * @param {string} kind
 */
export function indexAmong(names, reference, kind) {
  const index = typeof reference === 'string' ? names.indexOf(reference) : reference;
  if (Number.isInteger(index) && index >= 0 && index < names.length) return index;
  throw new RangeError(`There is no ${kind} ${JSON.stringify(reference)}. Give the name or the index of one of the ${names.length}.`);
}

/** @param {number | number[]} value */
export function finiteNumbers(value) {
  const numbers = Float32Array.from([value].flat());
  if (!numbers.every(Number.isFinite)) throw new TypeError(`Expected finite numbers, and got ${value}.`);
  return numbers;
}

/**
 * Linear RGB. The browser reads the colour, so that all of CSS's syntax works.
 *
 * @param {string} color
 */
export function linearColor(color) {
  if (!CSS.supports('color', color)) throw new TypeError(`"${color}" is not a CSS colour. Write it as "#c0392b" or "teal".`);
  const context = /** @type {CanvasRenderingContext2D} */ (document.createElement('canvas').getContext('2d', { willReadFrequently: true }));
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const encoded = [...context.getImageData(0, 0, 1, 1).data.subarray(0, 3)].map((level) => level / 255);
  return encoded.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
}

/**
 * Unlike `instanceof`, it knows the files of another window.
 *
 * @param {unknown} value
 * @returns {value is Blob}
 */
export function isBlob(value) {
  return typeof Object(value).arrayBuffer === 'function';
}
