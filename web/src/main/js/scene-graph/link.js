/**
 * What the scene graph needs of its element. In `<vitrine-viewer>` the graph is a part, and so can share no symbol with it.
 *
 * @typedef {object} Host
 * @property {() => import('../element/engine').Viewer | undefined} showing
 * @property {(url: string) => Promise<Uint8Array<ArrayBuffer>>} download
 * @property {(name: string) => Promise<any>} importPart
 * @property {HTMLElement} element
 */

const GLB_MAGIC = 'glTF';
const JSON_LENGTH_AT = 12;
const JSON_AT = 20;

/** Ties the objects of a scene graph to one model in the engine. Once that has gone, they change nothing. */
export class Link {
  /** @type {Set<Promise<unknown>>} */
  pending = new Set();

  /** @type {any} */
  #json;

  /** @type {ReturnType<import('../element/engine').Materials['images']> | undefined} */
  #files;

  #element;
  #viewer;
  #modelNumber;

  /**
   * @param {HTMLElement} element
   * @param {import('../element/engine').Viewer} viewer
   */
  constructor(element, viewer) {
    this.#element = element;
    this.#viewer = viewer;
    this.#modelNumber = viewer.modelNumber();
  }

  get materials() {
    return this.#current?.materials();
  }

  get variantNames() {
    return this.#current?.model().variants() ?? [];
  }

  /** The model's glTF, which is parsed on first need. */
  get json() {
    const file = this.#json ? undefined : this.#current?.model().file();
    if (file) this.#json = parseGltf(file);
    return this.#json ?? {};
  }

  /** The model's images, of which those that its file lists never change once it has loaded. */
  get files() {
    const files = this.#files ?? this.materials?.images();
    if (this.#current?.loader().isLoaded()) this.#files = files;
    return files ?? [];
  }

  /**
   * Follows a change that takes time. Nobody awaits it, so its failure is a warning.
   *
   * @param {Promise<unknown>} change
   */
  track(change) {
    /** @type {Promise<unknown>} */
    const ended = change
      .catch(({ code = 'image-unreadable', message }) => {
        this.#element.dispatchEvent(new CustomEvent('warning', { detail: { code, message } }));
      })
      .then(() => this.pending.delete(ended));
    this.pending.add(ended);
  }

  /** A progressive load shows its model before the images are there. */
  async downloaded() {
    await this.#current?.model().downloaded();
  }

  async settled() {
    while (this.pending.size) await Promise.all(this.pending);
  }

  get #current() {
    return this.#viewer.modelNumber() === this.#modelNumber ? this.#viewer : undefined;
  }
}

/** @param {Uint8Array} file */
function parseGltf(file) {
  const text = (/** @type {number} */ start, /** @type {number} */ end) => new TextDecoder().decode(file.subarray(start, end));
  if (text(0, GLB_MAGIC.length) === GLB_MAGIC) {
    const length = new DataView(file.buffer, file.byteOffset).getUint32(JSON_LENGTH_AT, true);
    return JSON.parse(text(JSON_AT, JSON_AT + length).replace(/\0+$/, ''));
  }
  const encoding = file[0] === 0xff || file[1] === 0 ? 'utf-16le' : file[0] === 0xfe || file[0] === 0 ? 'utf-16be' : 'utf-8';
  return JSON.parse(new TextDecoder(encoding).decode(file).replace(/\0+$/, ''));
}

/**
 * The engine keeps single precision. This is the shortest decimal that it stands for, so that 0.1 comes back as 0.1.
 *
 * @param {number} single
 */
export function asWritten(single) {
  for (let digits = 6; digits < 9; digits++) {
    const decimal = Number(single.toPrecision(digits));
    if (Math.fround(decimal) === single) return decimal;
  }
  return single;
}
