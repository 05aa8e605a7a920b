// What crosses between a page and the Java of effects.
import { linearColor } from '../element/values.js';

/**
 * @param {string} code
 * @param {string} message
 * @returns {import('../vitrine').EffectError}
 */
export function effectError(code, message, place = { line: 0, column: 0, sourceLine: '', library: null }) {
  // In WebKit an error has a line and a column of its own. Assigned to, they would stay out of a copy or of JSON.
  const error = Object.defineProperties(new Error(message), Object.getOwnPropertyDescriptors({ ...place, code }));
  return /** @type {import('../vitrine').EffectError} */ (error);
}

/**
 * Throws the answer's problem, if it has one.
 *
 * @param {string} json
 */
export function answered(json) {
  const answer = JSON.parse(json);
  if (!answer.problem) return answer;
  const { code, message, ...place } = answer.problem;
  throw effectError(code, message, place);
}

/**
 * A parameter's value as numbers or booleans.
 *
 * @param {string} name
 * @param {unknown} value
 */
export function plainValue(name, value) {
  if (ArrayBuffer.isView(value)) return Array.from(/** @type {Float32Array} */ (value));
  if (typeof value !== 'string') return Array.isArray(value) ? value.flat() : (value ?? NaN);
  if (!CSS.supports('color', value)) throw effectError('effect-options', `The value of ${name} is no CSS colour. Give one, or numbers.`);
  return linearColor(value);
}

/**
 * A copy that Java can read, and that the page's later changes do not reach.
 *
 * @param {import('../vitrine').EffectOptions | undefined} options
 */
export function plainOptions(options) {
  const copy = (/** @type {unknown} */ value) => (Array.isArray(value) ? [...value] : value instanceof Object ? { ...value } : value);
  const plain = Object.fromEntries(Object.entries(options ?? {}).map(([name, value]) => [name, copy(value)]));
  if (plain.parameters instanceof Object) {
    const values = /** @type {Record<string, unknown>} */ (plain.parameters);
    for (const [name, value] of Object.entries(values)) values[name] = value === undefined ? null : plainValue(name, value);
  }
  if (plain.textures instanceof Object) {
    const images = /** @type {Record<string, unknown>} */ (plain.textures);
    for (const [name, image] of Object.entries(images)) images[name] = Array.isArray(image) ? [...image] : image;
  }
  return /** @type {import('../vitrine').EffectOptions} */ (plain);
}
