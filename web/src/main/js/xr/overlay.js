import styles from './overlay.css';

/** @typedef {import('./launcher.js').Kind} Kind */

/** A touch on one of these is the page's, and does not move the model. */
const CONTROLS = 'a, button, input, label, select, textarea, [slot^=hotspot], [slot=exit-webxr-ar-button], [data-pointer-coalesce], .interactive';

const FAILURE_MILLISECONDS = 8000;

/** All of AR and VR that is DOM: the buttons, the statuses, and what lies over the camera's picture. */
export class Overlay {
  /** @type {CSSStyleSheet | undefined} */
  #sheet;

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #failureTimer;

  #shell;
  #buttons;
  #exit;
  #failure;

  /**
   * @param {import('../element/shell.js').Shell} shell
   * @param {{ activate: (kind: Kind) => void, exit: () => void }} actions
   */
  constructor(shell, { activate, exit }) {
    const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (shell.frame.querySelector(`#${id}`));
    this.#shell = shell;
    this.#buttons = { ar: part('ar'), vr: part('vr') };
    this.#exit = part('exit');
    this.#failure = part('ar-failure');
    onClick(this.#buttons.ar, () => activate('ar'));
    onClick(this.#buttons.vr, () => activate('vr'));
    onClick(this.#exit, exit);
    this.#failure.addEventListener('click', () => (this.#failure.hidden = true));
    shell.frame.addEventListener('beforexrselect', (event) => {
      if (event.composedPath().some((target) => target instanceof Element && target.matches(CONTROLS))) event.preventDefault();
    });
  }

  /** @type {(kind: Kind, offered: boolean) => void} */
  offer(kind, offered) {
    const { element } = this.#shell;
    if (offered) this.#adoptStyles();
    this.#buttons[kind].hidden = !offered;
    if (element.hasAttribute(kind) && !element.hasAttribute(`${kind}-status`)) element.setAttribute(`${kind}-status`, 'not-presenting');
  }

  /** @param {Kind | null} kind the session that has the screen, if any */
  immerse(kind) {
    const { frame, hotspots } = this.#shell;
    if (kind) frame.dataset.session = kind;
    else delete frame.dataset.session;
    this.#exit.hidden = !kind;
    hotspots.style.translate = '';
  }

  /** @param {boolean} busy whether a start is under way */
  setBusy(busy) {
    this.#shell.frame.classList.toggle('starting', busy);
    if (busy) this.#failure.hidden = true;
  }

  /** @type {(kind: Kind, detail: import('../vitrine').XrStatus) => void} */
  report(kind, detail) {
    const shell = this.#shell;
    shell.element.setAttribute(`${kind}-status`, detail.status);
    if (kind === 'ar' && detail.status === 'session-started') shell.element.setAttribute('ar-tracking', 'tracking');
    else if (detail.status !== 'object-placed') shell.element.removeAttribute('ar-tracking');
    if (detail.message) this.#showFailure(detail.message);
    if (kind === 'ar') shell.announce('ar-status', detail);
    else shell.announce('vr-status', detail);
  }

  /** @param {boolean} tracking */
  reportTracking(tracking) {
    const status = tracking ? 'tracking' : 'not-tracking';
    this.#shell.element.setAttribute('ar-tracking', status);
    this.#shell.announce('ar-tracking', { status });
  }

  /** @param {string} message */
  #showFailure(message) {
    this.#adoptStyles();
    this.#failure.hidden = false;
    /** @type {HTMLElement} */ (this.#failure.querySelector('p')).textContent = message;
    clearTimeout(this.#failureTimer);
    this.#failureTimer = setTimeout(() => (this.#failure.hidden = true), FAILURE_MILLISECONDS);
  }

  /** A move to another document drops the sheet. */
  #adoptStyles() {
    const { shadowRoot, ownerDocument: { defaultView } } = this.#shell.element;
    if (!shadowRoot || !defaultView || (this.#sheet && shadowRoot.adoptedStyleSheets.includes(this.#sheet))) return;
    this.#sheet = new defaultView.CSSStyleSheet();
    this.#sheet.replaceSync(styles);
    shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets, this.#sheet];
  }
}

/**
 * A page's own button may be a link, or stand in a form.
 *
 * @type {(holder: HTMLElement, act: () => void) => void}
 */
function onClick(holder, act) {
  holder.addEventListener('click', (event) => {
    event.preventDefault();
    act();
  });
}
