import { SEND, SHELL } from '../../element/base.js';
import { fingerIn } from '../../element/gestures/finger.js';
import styles from '../model-viewer.css';

const VIEWS = ['upper-', '', 'lower-'].flatMap((height) => ['front', 'right', 'back', 'left'].map((side) => height + side));

/** @param {string} name */
const slot = (name) => Object.assign(document.createElement('slot'), { name });

/**
 * model-viewer's slots and styles, and what it gives the keyboard and a screen reader unasked.
 *
 * @param {import('../shared').Shared} Base
 */
export const Look = (Base) => class extends Base {
  constructor() {
    super();
    const shell = this[SHELL];
    shell.styles.push(styles);
    shell.adoptStyles();
    shell.alwaysFocusable = true;
    shell.defaultPhrases = Object.fromEntries(VIEWS.map((view) => [view, `Seen from the ${view.replace('-', ' ')}.`]));
    Object.assign(shell.poster, { tabIndex: 0, role: 'img' });
    shell.surface.append(slot('canvas'));
    const panTarget = slot('pan-target');
    panTarget.append(document.createElement('div'));
    shell.hotspots.before(panTarget);
    fingerIn(shell.frame, 0);
    fingerIn(shell.frame, 1);
  }

  connectedCallback() {
    super.connectedCallback();
    this.#labelPoster();
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'alt') this.#labelPoster();
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    const { poster, surface } = this[SHELL];
    if (type === 'poster-dismissed' && this.shadowRoot?.activeElement === poster) surface.focus({ preventScroll: true });
    super[SEND](type, detail);
  }

  #labelPoster() {
    this[SHELL].poster.ariaLabel = this.alt || 'A 3D model, not loaded yet.';
  }
};
