import { importPart } from '../../parts/parts.js';
import { flag, shellOnly, text, url } from '../attributes.js';
import { CONNECTION, PENDING, SHELL } from '../base.js';

/**
 * AR and VR. All the work is in xr.js, which an element fetches once it has `ar` or `vr`.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Xr = (Base) => class extends Base {
  static attributes = {
    ar: shellOnly(flag()),
    'ar-modes': shellOnly(text('webxr scene-viewer quick-look')),
    'ar-scale': shellOnly(text('auto')),
    'ar-placement': text('floor'),
    'ar-usdz-max-texture-size': shellOnly(text('auto')),
    'ios-src': shellOnly(url()),
    'xr-environment': shellOnly(flag()),
    vr: shellOnly(flag()),
  };

  static events = ['ar-status', 'ar-tracking', 'quick-look-button-tapped', 'vr-status'];

  /** @type {import('../../xr/launcher.js').Launcher | undefined} */
  #launcher;

  #refreshed = Promise.resolve();
  #showsFiles = false;

  constructor() {
    super();
    this.addEventListener('loadstart', (event) => {
      this.#showsFiles = /** @type {CustomEvent} */ (event).detail?.local;
      this.#refresh();
    });
  }

  [PENDING]() {
    return [...super[PENDING](), this.#refreshed];
  }

  connectedCallback() {
    super.connectedCallback();
    this.#refresh();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#refresh();
  }

  /** @type {import('../base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'ar' || name === 'ar-modes' || name === 'ios-src' || name === 'vr' || name === 'src') this.#refresh();
  }

  /** Without its part a viewer offers neither, and only a call says why. */
  #refresh() {
    if (this.#launcher || this.matches('[ar], [vr]')) this.#refreshed = this.#open().then(() => {}, () => {});
  }

  async #open() {
    const { Launcher } = /** @type {typeof import('../../xr/launcher.js')} */ (await importPart('xr'));
    this.#launcher ??= new Launcher(this[SHELL], this[CONNECTION], importPart);
    await this.#launcher.refresh(this.#showsFiles);
    return this.#launcher;
  }

  get canActivateAR() {
    return this.#launcher?.offers('ar') ?? false;
  }

  get canActivateVR() {
    return this.#launcher?.offers('vr') ?? false;
  }

  async activateAR() {
    await (this.#launcher?.offers('ar') ? this.#launcher : await this.#open()).activate('ar');
  }

  async activateVR() {
    await (this.#launcher?.offers('vr') ? this.#launcher : await this.#open()).activate('vr');
  }
};
