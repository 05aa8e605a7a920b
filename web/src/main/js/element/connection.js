import { ATTRIBUTES } from './attributes.js';
import { Hotspots } from './hotspots.js';
import { openCanvasEarly } from './canvas.js';
import { loadEngine, unavailable } from './load-engine.js';
import { Readiness } from './readiness.js';
import { SCROLL, withScroll } from './scroll.js';

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** What moves unasked, and so stays off for a person who wants less motion. */
const RESTLESS = ['auto-rotate', 'autoplay'];

/** @typedef {{ url: string | null } | { entries: [string, Blob][] }} Source */

/** Ties an element to its viewer in the engine. Until that has loaded, it keeps what was asked for. */
export class Connection {
  /** @type {import('./engine').Viewer | undefined} */
  viewer;

  /** @type {'wasm' | 'js' | undefined} */
  backend;

  timeScale = 1;

  /** @type {import('./engine').Engine | undefined} */
  #engine;

  /** @type {Source | undefined} */
  #wanted;

  /** @type {{ url: string, response: Promise<Response>, abort: AbortController } | undefined} */
  #download;

  /** @type {Promise<void>} */
  #synced = Promise.resolve();

  #shell;
  #readiness;
  #stilled = false;

  /** @param {import('./shell.js').Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    this.#readiness = new Readiness(shell.element, () => this.sync());
    this.hotspots = new Hotspots(shell, () => this.viewer);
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
    if (!this.viewer) throw unavailable('engine');
    return this.viewer;
  }

  /** @param {string} name */
  forward(name) {
    const withheld = reducedMotion.matches && RESTLESS.includes(name);
    this.viewer?.setAttribute(name, withheld ? null : withScroll(this.#shell.element.getAttribute(name)));
  }

  #forwardScroll = () => {
    for (const { name, value } of this.#shell.element.attributes) {
      if (value.includes(SCROLL)) this.forward(name);
    }
  };

  #forwardMotion = () => {
    this.#stilled = reducedMotion.matches;
    this.viewer?.setAttribute('reduced-motion', reducedMotion.matches ? '' : null);
    RESTLESS.forEach((name) => this.forward(name));
  };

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
      const message =
        "Vitrine's engine could not be loaded. Check the connection, that engine.wasm and engine.js are beside vitrine.js, " +
        "and that the page's Content-Security-Policy allows them.";
      this.#shell.announce('error', { code: 'engine-unavailable', message });
      return;
    }
    for (const name of Object.keys(ATTRIBUTES)) {
      if (this.#shell.element.hasAttribute(name)) this.forward(name);
    }
    this.hotspots.refresh();
    this.viewer.setTimeScale(this.timeScale);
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
    const response = fetch(url, { signal: abort.signal, credentials });
    response.catch(() => {}); // The engine reports it, once it takes the download over.
    this.#download = { url, response, abort };
  }

  #pass() {
    const viewer = this.viewer;
    const connected = this.#shell.element.isConnected;
    viewer?.setConnected(connected);
    reducedMotion.removeEventListener('change', this.#forwardMotion);
    removeEventListener('scroll', this.#forwardScroll);
    if (!viewer || !connected) return;
    addEventListener('scroll', this.#forwardScroll);
    reducedMotion.addEventListener('change', this.#forwardMotion);
    if (reducedMotion.matches !== this.#stilled) this.#forwardMotion();
    const wanted = this.#wanted;
    const download = this.#download;
    this.#wanted = this.#download = undefined;
    if (download && wanted && 'url' in wanted && wanted.url === download.url) {
      this.#engine?.adoptDownload(download.url, download.response, download.abort);
    } else {
      download?.abort.abort();
    }
    if (!wanted) {
      viewer.resume();
    } else if ('entries' in wanted) {
      viewer.openFiles(wanted.entries);
    } else if (wanted.url) {
      viewer.openUrl(wanted.url);
    } else {
      viewer.close();
      this.#shell.showState('empty');
    }
  }
}
