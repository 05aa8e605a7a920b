// xr.js, which an element fetches once it has `ar` or `vr`. It finds the way into AR that this device has, and takes it.
import { Overlay } from './overlay.js';
import { QuickLook } from './quick-look.js';
import { addressForSceneViewer, openSceneViewer } from './scene-viewer.js';
import { hasQuickLook, hasSceneViewer, hasWebXr } from './support.js';

/**
 * @typedef {'ar' | 'vr'} Kind
 * @typedef {'webxr' | 'scene-viewer' | 'quick-look'} Mode
 */

/** What a browser means by the names that it rejects a session with. */
const REFUSALS = new Map([
  ['NotAllowedError', 'Permission was refused. Allow it in the settings for this site, and try again.'],
  ['SecurityError', 'The browser did not allow it. It must start from a tap or a click, and a frame needs allow="xr-spatial-tracking".'],
  ['NotSupportedError', 'The device is not ready for it, or permission was refused. Check both, and try again.'],
  ['InvalidStateError', 'Another session is running. End that one first.'],
]);

const NO_WAY_IN = { ar: 'It needs a model, and a phone or a headset that has AR.', vr: 'It needs a model and a headset.' };

/** One element's ways into AR and VR. */
export class Launcher {
  /** @type {Record<Kind, Mode[]>} What would work, the preferred first. */
  #modes = { ar: [], vr: [] };

  /** @type {Set<Mode>} Ways into AR that have failed, and that another has taken over from. */
  #givenUp = new Set();

  /** @type {XRSession | undefined} */
  #session;

  /** @type {QuickLook | undefined} */
  #quickLook;

  #refreshed = Promise.resolve();
  #starting = false;
  #shell;
  #element;
  #connection;
  #importPart;
  #overlay;

  /**
   * @param {import('../element/shell.js').Shell} shell
   * @param {import('../element/connection.js').Connection} connection
   * @param {typeof import('../parts/parts.js').importPart} importPart
   */
  constructor(shell, connection, importPart) {
    this.#shell = shell;
    this.#element = /** @type {import('../vitrine').VitrineViewer} */ (shell.element);
    this.#connection = connection;
    this.#importPart = importPart;
    this.#overlay = new Overlay(shell, { activate: (kind) => this.activate(kind), exit: () => this.#exit() });
  }

  /** @param {Kind} kind */
  offers(kind) {
    return this.#usable(kind).length > 0;
  }

  /**
   * Looks again at the element and the device.
   *
   * @param {boolean} showsFiles whether the model is one that was dropped, whatever `src` says
   */
  refresh(showsFiles) {
    if (!this.#element.isConnected) this.#exit();
    return (this.#refreshed = this.#refreshed.then(async () => {
      const hasModel = showsFiles || Boolean(this.#element.getAttribute('src'));
      const vr = hasModel && this.#element.hasAttribute('vr') && (await hasWebXr('immersive-vr'));
      this.#modes = { ar: this.#element.hasAttribute('ar') ? await this.#arModes(hasModel, showsFiles) : [], vr: vr ? ['webxr'] : [] };
      this.#showButtons();
    }));
  }

  /**
   * Ends once it has started, or has been reported as failed.
   *
   * @param {Kind} kind
   */
  async activate(kind) {
    if (this.#starting || this.#session) return;
    this.#overlay.setBusy((this.#starting = true));
    try {
      await this.#startFirstOf(kind, this.#usable(kind));
    } catch (reason) {
      this.#fail(kind, /** @type {Error} */ (reason).message);
    } finally {
      this.#overlay.setBusy((this.#starting = false));
    }
  }

  /** @type {(hasModel: boolean, showsFiles: boolean) => Promise<Mode[]>} */
  async #arModes(hasModel, showsFiles) {
    const element = this.#element;
    const asked = hasModel ? element.arModes.split(/\s+/) : [];
    if (element.getAttribute('ios-src')) asked.push('quick-look');
    /** @type {Mode[]} */
    const modes = [];
    for (const mode of new Set(asked)) {
      if (mode === 'webxr' && (await hasWebXr('immersive-ar'))) modes.push(mode);
      if (mode === 'scene-viewer' && !showsFiles && addressForSceneViewer(element) && (await hasSceneViewer())) modes.push(mode);
      if (mode === 'quick-look' && hasQuickLook()) modes.push(mode);
    }
    return modes;
  }

  /** @param {Kind} kind */
  #usable(kind) {
    const modes = this.#modes[kind];
    const untried = modes.filter((mode) => kind === 'vr' || !this.#givenUp.has(mode));
    // A permission may have been given since, so WebXR is never lost for good.
    return untried.length > 0 ? untried : modes.filter((mode) => mode === 'webxr');
  }

  #showButtons() {
    this.#overlay.offer('ar', this.offers('ar'));
    this.#overlay.offer('vr', this.offers('vr'));
  }

  /** @type {(kind: Kind, modes: Mode[]) => Promise<void>} */
  async #startFirstOf(kind, [mode, ...others]) {
    if (!mode) throw new Error(this.#element.hasAttribute(kind) ? NO_WAY_IN[kind] : `The viewer needs the ${kind} attribute.`);
    if (mode === 'scene-viewer') return openSceneViewer(this.#element, () => this.#missSceneViewer());
    if (mode === 'quick-look') return this.#openQuickLook();
    let session;
    try {
      session = await this.#requestSession(kind);
    } catch (refusal) {
      const { name, message } = /** @type {Error} */ (refusal);
      if (others.length > 0) this.#givenUp.add(mode);
      // An app opens only from a tap. If the last one has been spent on a prompt, the next one opens it.
      if (others.length > 0 && navigator.userActivation?.isActive !== false) return this.#startFirstOf(kind, others);
      throw new Error(REFUSALS.get(name) ?? message, { cause: refusal });
    }
    return this.#present(kind, session);
  }

  /**
   * This comes before anything is fetched, since the tap that allows it does not count for long.
   *
   * @param {Kind} kind
   */
  #requestSession(kind) {
    const xr = /** @type {XRSystem} */ (navigator.xr);
    if (kind === 'vr') return xr.requestSession('immersive-vr', { requiredFeatures: ['local-floor'] });
    const optionalFeatures = ['hit-test', 'dom-overlay', ...(this.#element.hasAttribute('xr-environment') ? ['light-estimation'] : [])];
    return xr.requestSession('immersive-ar', { optionalFeatures, domOverlay: { root: this.#shell.frame } });
  }

  /** @type {(kind: Kind, session: XRSession) => Promise<void>} */
  async #present(kind, session) {
    const overlay = this.#overlay;
    /** @type {import('./webxr/presentation.js').Presentation | undefined} */
    let presentation;
    /** @type {Error | undefined} */
    let failure;
    const abort = (/** @type {unknown} */ reason) => {
      failure ??= /** @type {Error} */ (reason);
      if (this.#session === session) this.#exit();
    };
    const ended = new Promise((resolve) => session.addEventListener('end', resolve)).then(() => {
      this.#session = undefined;
      presentation?.stop();
      overlay.immerse(null);
      if (failure) this.#fail(kind, failure.message);
      else overlay.report(kind, { status: 'not-presenting' });
    });
    const start = async () => {
      /** @type {[typeof import('./webxr/presentation.js'), import('../element/engine').Viewer]} */
      const [{ Presentation }, viewer] = await Promise.all([this.#importPart('webxr'), this.#viewerWithModel()]);
      if (this.#session !== session) return;
      presentation = new Presentation({ kind, session, viewer, overlay, shell: this.#shell, abort });
      await presentation.start();
    };
    this.#session = session;
    overlay.immerse(kind);
    await Promise.race([start().catch(abort), ended]);
    if (failure) await ended;
  }

  /** It rejects if the session is ending already. */
  #exit() {
    this.#session?.end().catch(() => {});
  }

  /** Loads a lazy viewer, and does not wait for its next animation frame, which a session may hold back. */
  async #viewerWithModel() {
    const viewer = await this.#connection.engage();
    if (!viewer.modelNumber() && this.#shell.frame.dataset.state !== 'failed') {
      const listening = new AbortController();
      await new Promise((resolve) => ['load', 'error'].forEach((type) => this.#element.addEventListener(type, resolve, listening)));
      listening.abort();
    }
    if (!viewer.modelNumber()) throw new Error(`The model could not be opened. ${this.#shell.message.textContent}`);
    return viewer;
  }

  async #openQuickLook() {
    this.#quickLook ??= new QuickLook(this.#shell);
    const file = this.#element.getAttribute('ios-src');
    if (file) return this.#quickLook.openFile(file);
    await this.#viewerWithModel();
    this.#quickLook.openBlob(await this.#element.toUSDZ());
  }

  #missSceneViewer() {
    this.#givenUp.add('scene-viewer');
    this.#showButtons();
    this.#fail('ar', 'This phone does not have Scene Viewer. Install or update the Google app and Google Play Services for AR.');
  }

  /** @type {(kind: Kind, cause: string) => void} */
  #fail(kind, cause) {
    this.#overlay.report(kind, { status: 'failed', message: `${kind.toUpperCase()} is not available. ${cause}` });
  }
}
