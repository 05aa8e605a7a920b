import { flag, shellOnly, text, url } from '../attributes.js';
import { CONNECTION, PENDING, SEND, SHELL, VIEWER } from '../base.js';
import { isBlob } from '../values.js';

/** @typedef {File | Iterable<File> | Map<string, Blob> | Record<string, Blob>} Files */

/** @type {(files: Files) => [string, Blob][]} */
function entriesOf(files) {
  if (isBlob(files)) return entriesOf([files]);
  if (!(Symbol.iterator in files)) return Object.entries(files);
  return [...files].map((item) => (Array.isArray(item) ? item : [item.webkitRelativePath || item.name, item]));
}

/**
 * What is opened and when, and what shows meanwhile.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Loading = (Base) => class extends Base {
  static attributes = {
    src: shellOnly(url()),
    alt: shellOnly(text()),
    poster: shellOnly(url()),
    loading: shellOnly(text('auto')),
    reveal: shellOnly(text('auto')),
    'accept-drop': shellOnly(flag()),
    'with-credentials': flag(),
    progressive: flag(),
  };

  static events = ['loadstart', 'progress', 'warning', 'error', 'before-render', 'shape', 'load', 'poster-dismissed'];

  #showsFiles = false;

  constructor() {
    super();
    this[SHELL].acceptDrops((entries) => this.#openEntries(entries));
  }

  /** @type {import('../base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'alt') this[SHELL].describe();
    if (name === 'poster') this[SHELL].setPoster(value);
    if (name === 'reveal') this[SHELL].reveal();
    if ((name === 'loading' || name === 'reveal') && !this[VIEWER]) this[CONNECTION].sync();
    if (name === 'src' && (value !== before || this.#showsFiles || this[SHELL].frame.dataset.state === 'failed')) {
      this.#showsFiles = false;
      this[CONNECTION].open({ url: value });
    }
  }

  /** @type {import('../base.js').Send} */
  [SEND](type, detail) {
    super[SEND](type, type === 'load' ? { url: this.#showsFiles ? null : this.getAttribute('src'), ...detail } : detail);
  }

  /** @param {[string, Blob][]} entries */
  #openEntries(entries) {
    this.#showsFiles = true;
    this[CONNECTION].wake();
    this[CONNECTION].open({ entries });
  }

  /** @param {Files} files */
  openFiles(files) {
    this.#openEntries(entriesOf(files));
  }

  dismissPoster() {
    this[CONNECTION].wake();
    this[SHELL].dismissPoster();
  }

  get availableModels() {
    return this[VIEWER]?.loader().availableModels() ?? [];
  }

  /** @param {string} path */
  selectModel(path) {
    this[VIEWER]?.loader().selectModel(String(path));
  }

  allowRemoteFiles() {
    this[VIEWER]?.loader().allowRemoteFiles();
  }

  get backend() {
    return this[CONNECTION].backend;
  }

  get loaded() {
    return !this[CONNECTION].waiting && (this[VIEWER]?.loader().isLoaded() ?? false);
  }

  get updateComplete() {
    return this[CONNECTION].synced.then(() => true);
  }

  async whenSettled() {
    this[CONNECTION].wake();
    await this[CONNECTION].synced;
    await Promise.all(this[PENDING]());
    await this[VIEWER]?.whenSettled();
  }
};
