import { droppedEntries } from '../drop.js';
import { Outline } from './outline.js';
import styles from './shell.css';
import markup from './shell.html';

/**
 * A constructed sheet needs no 'unsafe-inline' in the page's policy, and serves only the document that made it.
 *
 * @type {WeakMap<Document, Record<string, CSSStyleSheet>>}
 */
const sheets = new WeakMap();

const MAGNIFICATION_STEPS = 4;
const GREATEST_MAGNIFICATION = 4;

const STATUS = { empty: '', loading: 'Loading the 3D model.', ready: 'The 3D model is ready.', failed: '' };

/** The element's shadow tree: all that a person sees of it but the picture. It works before the engine has loaded. */
export class Shell {
  /** The text of each style sheet. A feature may add its own, and then calls `adoptStyles`. */
  styles = [styles];

  /**
   * What a screen reader is told, by the keys of `a11y`.
   *
   * @type {Record<string, string>}
   */
  phrases = {};

  /** Those that `a11y` does not replace. */
  defaultPhrases = this.phrases;

  /** Whether the picture takes the focus even without controls. */
  alwaysFocusable = false;

  #dismissed = false;

  /** Whether the last source has had a picture, if only of its shape. */
  #pictured = false;

  #send;

  /** One event serves every frame, so that a frame leaves no garbage. */
  #render = new CustomEvent('render');

  /**
   * @param {HTMLElement} element
   * @param {import('./base.js').Send} send
   */
  constructor(element, send) {
    this.#send = send;
    const root = element.attachShadow({ mode: 'open' });
    root.innerHTML = markup;
    const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (root.getElementById(id));
    this.element = element;
    this.frame = part('frame');
    this.surface = part('surface');
    this.bar = part('bar');
    this.message = part('message');
    this.status = part('status');
    this.poster = part('default-poster');
    this.hotspots = part('hotspots');
    this.outline = new Outline(this.frame);
    this.adoptStyles();
  }

  /** A move to another document drops the style sheet. */
  adoptStyles() {
    const { ownerDocument, shadowRoot } = this.element;
    const view = ownerDocument.defaultView;
    if (!view || !shadowRoot) return;
    const known = sheets.get(ownerDocument) ?? {};
    sheets.set(ownerDocument, known);
    shadowRoot.adoptedStyleSheets = this.styles.map((text) => {
      if (!known[text]) (known[text] = new view.CSSStyleSheet()).replaceSync(text);
      return known[text];
    });
  }

  /** The device's pixels for each of the picture's CSS pixels. A transform that is being animated changes it in few steps. */
  pixelRatio() {
    const steps = Math.ceil(this.outline.magnification() * MAGNIFICATION_STEPS - 0.1) || 0;
    const magnification = Math.min(Math.max(steps / MAGNIFICATION_STEPS, 1), GREATEST_MAGNIFICATION);
    return (this.element.ownerDocument.defaultView ?? window).devicePixelRatio * magnification;
  }

  rendered() {
    // A listener that has the viewer draw is not told of that picture.
    if (this.#render.eventPhase === Event.NONE) this.element.dispatchEvent(this.#render);
  }

  /** @param {string | null} url */
  setPoster(url) {
    this.poster.style.backgroundImage = url ? `url("${CSS.escape(url)}")` : '';
  }

  get revealed() {
    return this.frame.classList.contains('revealed');
  }

  /** It stays until it is dismissed, or another model has loaded. */
  showPoster() {
    this.#dismissed = false;
    this.frame.classList.replace('revealed', 'covered');
  }

  dismissPoster() {
    this.#dismissed = true;
    this.reveal();
  }

  /** Takes the poster away, if there is a picture to take its place and `reveal` allows it. */
  reveal() {
    const { element, frame } = this;
    const allowed = this.#dismissed || element.getAttribute('reveal') !== 'manual';
    if (!allowed || !this.#pictured || this.revealed) return;
    frame.classList.remove('covered');
    frame.classList.add('revealed');
    queueMicrotask(() => this.announce('poster-dismissed'));
  }

  /**
   * @param {string} type
   * @param {any} [detail]
   */
  announce(type, detail) {
    if (type === 'progress') this.bar.style.setProperty('--progress', detail.totalProgress);
    if (type === 'camera-change' && detail.source === 'user-interaction') this.frame.classList.add('handled');
    if (type === 'loadstart') this.showState('loading');
    if (type === 'shape' || type === 'load') {
      const first = !this.#pictured;
      this.showState(type === 'load' ? 'ready' : 'loading', '', true);
      if (first) this.announce('before-render');
    }
    if (type === 'error') this.showState('failed', detail.message);
    this.#send(type, detail);
  }

  /** @param {'empty' | 'loading' | 'ready' | 'failed'} state */
  showState(state, message = '', pictured = false) {
    this.#pictured = pictured;
    this.frame.dataset.state = state;
    this.message.textContent = message;
    this.surface.ariaBusy = String(state === 'loading');
    this.status.textContent = STATUS[state];
    if (state === 'empty') this.frame.classList.remove('revealed');
    this.reveal();
  }

  /** Keeps the label and the focus in step with the attributes. */
  describe() {
    const controls = this.element.hasAttribute('camera-controls');
    const hint = controls ? ` ${this.phrases['interaction-prompt'] ?? 'Use the mouse, touch or the arrow keys to move it.'}` : '';
    this.surface.ariaLabel = `${this.element.getAttribute('alt') || 'A 3D model.'}${hint}`;
    if (controls || this.alwaysFocusable) this.surface.tabIndex = 0;
    else this.surface.removeAttribute('tabindex');
  }

  /** @param {(entries: [string, Blob][]) => void} open */
  acceptDrops(open) {
    const { element, frame } = this;
    const accepts = (/** @type {DragEvent} */ event) => element.hasAttribute('accept-drop') && event.dataTransfer?.types.includes('Files');
    for (const type of /** @type {const} */ (['dragenter', 'dragover'])) {
      element.addEventListener(type, (event) => {
        if (!accepts(event)) return;
        event.preventDefault();
        frame.classList.add('dropping');
      });
    }
    element.addEventListener('dragleave', () => frame.classList.remove('dropping'));
    element.addEventListener('drop', (event) => {
      frame.classList.remove('dropping');
      if (!accepts(event) || !event.dataTransfer) return;
      event.preventDefault();
      droppedEntries(event.dataTransfer).then(open);
    });
  }
}
