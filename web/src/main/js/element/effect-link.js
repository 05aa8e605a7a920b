import { importPart } from '../parts/parts.js';

/** An element's way to effects.js, which is fetched on first use. Calls reach it in the order in which they were made. */
export class EffectLink {
  /** Resolves once every effect so far is in use, or refused. */
  settled = Promise.resolve();

  /** @type {Map<unknown, Promise<unknown>>} The last call for each name. */
  #calls = new Map();

  /** @type {Promise<import('../effects/effects.js').Effects> | undefined} */
  #opening;

  /** @type {import('../effects/effects.js').Effects | undefined} */
  #effects;

  #connection;

  /** @param {import('./connection.js').Connection} connection */
  constructor(connection) {
    this.#connection = connection;
  }

  /** @type {import('../vitrine').VitrineViewer['setEffect']} */
  async set(source = null, options = undefined) {
    if (source === null && !this.#opening) return null;
    const compiler = typeof source === 'string' ? importPart('effect-compiler') : undefined;
    compiler?.catch(() => {}); // It is reported where it is needed.
    this.#opening ??= this.#open();
    const result = this.#effects?.set(source, options, compiler) ?? this.#opening.then((effects) => effects.set(source, options, compiler));
    if (source === null && options?.name === undefined) this.#calls.clear();
    this.settled = Promise.allSettled(this.#calls.set(options?.name ?? '', result).values()).then(() => {});
    return result;
  }

  /** @type {import('../vitrine').VitrineViewer['setEffectParameter']} */
  setParameter(name, value, tween) {
    if (!this.#opening) throw Object.assign(new Error('There is no effect. Call setEffect first.'), { code: 'effect-options' });
    return this.#effects?.setParameter(name, value, tween) ?? this.#opening.then((effects) => effects.setParameter(name, value, tween));
  }

  async #open() {
    try {
      const [{ Effects }, viewer] = await Promise.all([importPart('effects'), this.#connection.engage()]);
      this.#effects = new Effects(viewer);
      return /** @type {import('../effects/effects.js').Effects} */ (this.#effects);
    } catch (reason) {
      this.#opening = undefined;
      throw reason;
    }
  }
}
