// What the two ends of a worker's line share. The messages themselves are described in Worker.java.

/** @typedef {(message: object) => void} Inbox */

/**
 * The memory of every typed array in a message, to be handed over and not copied.
 *
 * @param {unknown} value
 * @returns {Transferable[]}
 */
export function buffersIn(value) {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return value && typeof value === 'object' ? [...new Set(Object.values(value).flatMap(buffersIn))] : [];
}

/**
 * Where a Java part leaves its `serve` when it is loaded into a page: a worker's script can export nothing.
 *
 * @param {string} name
 */
export const serviceKey = (name) => Symbol.for(`vitrine part ${name}`);
