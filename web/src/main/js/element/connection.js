import { unavailable } from '../parts/files.js';
import { openCanvasEarly } from './canvas.js';
import { Forwarder } from './forwarder.js';
import { loadEngine } from './load-engine.js';
import { loadStreaming, network } from './network.js';
import { nextTask } from './next-task.js';
import { Readiness } from './readiness.js';

/** @typedef {{ url: string | null } | { entries: [string, Blob][] }} Source */

/** Ties an element to its viewer in the engine. Until that has loaded, it keeps what was asked for. */
export class Connection {
  /** @type {import('./engine').Viewer | undefined} */
  viewer;

  /** @type {'wasm' | 'js' | undefined} */
  backend;

  /** @type {import('./engine').Engine | undefined} */
  #engine;

  /** @type {Source | undefined} */
  #wanted;

  /** @type {{ url: string, response: Promise<Response>, abort: AbortController } | undefined} */
  #download;

  /** @type {Promise<void>} */
  #synced = Promise.resolve();

  /** @type {Forwarder | undefined} */
  #forwarder;

  #shell;
  #declared;
  #onAttached;
  #readiness;

  /**
   * @param {import('./shell.js').Shell} shell
   * @param {import('./attributes.js').Attributes} declared
   * @param {() => void} onAttached
   */
  constructor(shell, declared, onAttached) {
    this.#shell = shell;
    this.#declared = declared;
    this.#onAttached = onAttached;
    this.#readiness = new Readiness(shell.element, () => this.sync());
  }

  /** Loads now, wherever the element is and whatever `loading` says. */
  wake() {
    this.#readiness.insist();
    if (!this.viewer) this.sync();
  }

  /** The viewer, even of an element that is in no document yet. */
  async engage() {
    this.wake();
    await this.#synced;
    if (!this.viewer) await this.#connect();
    if (!this.viewer) throw unavailable('engine.js');
    return this.viewer;
  }

  /** @param {string} name */
  forward(name) {
    this.#forwarder?.forward(name);
  }

  /** Resolves once the engine knows all that has been asked so far, or has failed to load. */
  get synced() {
    return this.#synced;
  }

  /** Whether a source has been asked for that the engine has not heard of yet. */
  get waiting() {
    return this.#wanted !== undefined;
  }

  /** @param {Source} source */
  open(source) {
    this.#wanted = source;
    this.sync();
  }

  /** Acts after the running script, so the order of its changes does not matter and a moved element keeps its model. */
  sync() {
    this.#synced = Promise.resolve().then(async () => {
      if (!this.viewer && this.#shell.element.isConnected && this.#readiness.check()) await this.#connect();
      this.#pass();
    });
  }

  async #connect() {
    const loading = loadEngine();
    if (this.#progressive) loadStreaming();
    this.#downloadEarly();
    if (this.#wanted) setTimeout(openCanvasEarly);
    try {
      const { engine, backend } = await loading;
      if (this.viewer) return;
      this.#engine = engine;
      this.backend = backend;
      this.viewer = engine.attach(this.#shell);
    } catch {
      if (!this.#wanted) return;
      this.#wanted = undefined;
      const { code, message } = unavailable('engine.js');
      this.#shell.announce('error', { code, message });
      return;
    }
    this.#forwarder = new Forwarder(this.#shell.element, this.#declared, this.viewer);
    this.#onAttached();
    await nextTask();
  }

  get #progressive() {
    return this.#shell.element.hasAttribute('progressive');
  }

  /** Fetches the model while the engine is still on its way. */
  #downloadEarly() {
    const url = this.#wanted && 'url' in this.#wanted ? this.#wanted.url : null;
    if (this.#wanted) this.#shell.showState('loading');
    if (url === this.#download?.url) return;
    this.#download?.abort.abort();
    this.#download = undefined;
    if (!url || !URL.canParse(url, document.baseURI) || !/^https?:$/.test(new URL(url, document.baseURI).protocol)) return;
    const abort = new AbortController();
    const credentials = this.#shell.element.hasAttribute('with-credentials') ? 'include' : 'same-origin';
    const response = network[this.#progressive ? 'stream' : 'fetch'](url, { signal: abort.signal, credentials });
    response.catch(() => {}); // The engine reports it, once it takes the download over.
    this.#download = { url, response, abort };
  }

  #pass() {
    const viewer = this.viewer;
    const connected = this.#shell.element.isConnected;
    viewer?.setConnected(connected);
    this.#forwarder?.followWindow();
    if (!viewer || !connected) return;
    const wanted = this.#wanted;
    const download = this.#download;
    this.#wanted = this.#download = undefined;
    if (download && wanted && 'url' in wanted && wanted.url === download.url) {
      this.#engine?.adoptDownload(download.url, download.response, download.abort);
    } else {
      download?.abort.abort();
    }
    if (!wanted) {
      viewer.loader().resume();
    } else if ('entries' in wanted) {
      viewer.loader().openFiles(wanted.entries);
    } else if (wanted.url) {
      viewer.loader().openUrl(wanted.url);
    } else {
      viewer.loader().close();
      this.#shell.showState('empty');
    }
  }
}
