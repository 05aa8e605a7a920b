import { ATTRIBUTES, adoptEarlyProperties, reflectAttributes } from './attributes.js';
import { Connection } from './connection.js';
import { EffectLink } from './effect-link.js';
import { ModelElement, VIEWER } from './model-element.js';
import { Shell } from './shell.js';
import { inMetres } from './values.js';

/** The largest picture that `toBlob` is asked to draw, on a side. */
const LONGEST_SIDE = 8192;

/**
 * @param {Iterable<File> | Map<string, Blob> | Record<string, Blob>} files
 * @returns {[string, Blob][]}
 */
function entriesOf(files) {
  if (files instanceof Map) return [...files];
  if (Symbol.iterator in files) return [...files].map((file) => [file.webkitRelativePath || file.name, file]);
  return Object.entries(files);
}

/** `<vitrine-viewer>`. It only forwards to the engine; docs/element.md describes every member. */
export class VitrineViewer extends ModelElement {
  static observedAttributes = Object.keys(ATTRIBUTES);

  #shell = new Shell(this);
  #connection = new Connection(this.#shell);
  #effects = new EffectLink(this.#connection);
  #showsFiles = false;

  constructor() {
    super();
    this.#shell.acceptDrops((entries) => this.#openEntries(entries));
  }

  get #viewer() {
    return this.#connection.viewer;
  }

  get [VIEWER]() {
    return this.#viewer;
  }

  connectedCallback() {
    adoptEarlyProperties(this);
    this.#shell.describe();
    this.#connection.sync();
  }

  disconnectedCallback() {
    this.#connection.sync();
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} value
   */
  attributeChangedCallback(name, before, value) {
    if (name === 'alt' || name === 'camera-controls') this.#shell.describe();
    if (name === 'poster') this.#shell.setPoster(value);
    if (name === 'reveal') this.#shell.reveal();
    if ((name === 'loading' || name === 'reveal') && !this.#viewer) this.#connection.sync();
    if (name !== 'src') {
      this.#connection.forward(name);
    } else if (value !== before || this.#showsFiles || this.#shell.frame.dataset.state === 'failed') {
      this.#showsFiles = false;
      this.#connection.open({ url: value });
    }
  }

  /** @param {[string, Blob][]} entries */
  #openEntries(entries) {
    this.#showsFiles = true;
    this.#connection.wake();
    this.#connection.open({ entries });
  }

  /** @param {File | Iterable<File> | Map<string, Blob> | Record<string, Blob>} files */
  openFiles(files) {
    this.#openEntries(entriesOf(files instanceof File ? [files] : files));
  }

  dismissPoster() {
    this.#connection.wake();
    this.#shell.dismissPoster();
  }

  /** @param {{ name: string, position?: string, normal?: string, surface?: string }} hotspot */
  updateHotspot(hotspot) {
    this.#connection.hotspots.update(hotspot);
  }

  get availableModels() {
    return this.#viewer?.availableModels() ?? [];
  }

  /** @param {string} path */
  selectModel(path) {
    this.#viewer?.selectModel(String(path));
  }

  allowRemoteFiles() {
    this.#viewer?.allowRemoteFiles();
  }

  get backend() {
    return this.#connection.backend;
  }

  get loaded() {
    return !this.#connection.waiting && (this.#viewer?.isLoaded() ?? false);
  }

  get updateComplete() {
    return this.#connection.synced.then(() => true);
  }

  async whenSettled() {
    this.#connection.wake();
    await this.#connection.synced;
    await this.#effects.settled;
    await this.#viewer?.whenSettled();
  }

  /** @type {import('../vitrine').VitrineViewer['setEffect']} */
  setEffect(source, options) {
    return this.#effects.set(source, options);
  }

  /** @type {import('../vitrine').VitrineViewer['setEffectParameter']} */
  setEffectParameter(name, value, tween) {
    return this.#effects.setParameter(name, value, tween);
  }

  #currentCanvas() {
    return this.#viewer?.currentCanvas() ?? document.createElement('canvas');
  }

  /**
   * @param {string} [type]
   * @param {number} [quality]
   */
  toDataURL(type, quality) {
    return this.#currentCanvas().toDataURL(type, quality);
  }

  /** @type {import('../vitrine').VitrineViewer['toBlob']} */
  toBlob({ mimeType, qualityArgument, width, height } = {}) {
    return new Promise((resolve, reject) => {
      const deliver = (/** @type {Blob | null} */ blob) => (blob ? resolve(blob) : reject(new Error('The picture could not be encoded.')));
      const encode = (/** @type {HTMLCanvasElement} */ canvas) => canvas.toBlob(deliver, mimeType, qualityArgument);
      if (!this.#viewer || (width ?? height) === undefined) return encode(this.#currentCanvas());
      const aspect = (this.clientWidth || 1) / (this.clientHeight || 1);
      const size = [width ?? Number(height) * aspect, height ?? Number(width) / aspect].map(Math.round);
      if (!size.every((side) => side >= 1 && side <= LONGEST_SIDE)) {
        throw new RangeError(`A picture cannot be ${size.join(' by ')} pixels. Keep each side between 1 and ${LONGEST_SIDE}.`);
      }
      this.#viewer.capture(size[0], size[1], encode);
    });
  }

  getCameraOrbit() {
    const { theta, phi, radius } = this.#viewer?.cameraOrbit() ?? { theta: 0, phi: (75 * Math.PI) / 180, radius: 1 };
    return Object.defineProperty({ theta, phi, radius }, 'toString', { value: () => `${theta}rad ${phi}rad ${radius}m` });
  }

  getCameraTarget() {
    return inMetres(this.#viewer?.cameraTarget());
  }

  getFieldOfView() {
    return this.#viewer?.fieldOfViewInDegrees() ?? 30;
  }

  jumpCameraToGoal() {
    this.#viewer?.jumpCameraToGoal();
  }

  get turntableRotation() {
    return this.#viewer?.turntable() ?? 0;
  }

  resetTurntableRotation(radians = 0) {
    if (Number.isFinite(radians)) this.#viewer?.spin(radians - this.turntableRotation);
  }

  async updateFraming() {
    await this.#viewer?.updateFraming();
  }

  getDimensions() {
    return inMetres(this.#viewer?.dimensions());
  }

  getBoundingBoxCenter() {
    return inMetres(this.#viewer?.boundingBoxCenter());
  }

  get availableVariants() {
    return this.#viewer?.availableVariants() ?? [];
  }

  get availableAnimations() {
    return this.#viewer?.availableAnimations() ?? [];
  }

  play({ repetitions = Infinity, pingpong = false } = {}) {
    this.#viewer?.play(repetitions >= 1 ? Math.floor(repetitions) : 1, Boolean(pingpong));
  }

  pause() {
    this.#viewer?.pause();
  }

  get paused() {
    return !this.#viewer?.isPlaying();
  }

  get duration() {
    return this.#viewer?.duration() ?? 0;
  }

  get currentTime() {
    return this.#viewer?.time() ?? 0;
  }

  set currentTime(seconds) {
    if (Number.isFinite(Number(seconds))) this.#viewer?.seek(Number(seconds));
  }

  get timeScale() {
    return this.#connection.timeScale;
  }

  set timeScale(scale) {
    if (!Number.isFinite(Number(scale))) return;
    this.#connection.timeScale = Number(scale);
    this.#viewer?.setTimeScale(Number(scale));
  }
}

reflectAttributes(VitrineViewer.prototype);
