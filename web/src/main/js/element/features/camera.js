import { flag, number, restless, shellOnly, text, translated } from '../attributes.js';
import { CONNECTION, SHELL, SHOWING, VIEWER } from '../base.js';
import { inMetres } from '../values.js';

const ZOOM_PER_STEP = 0.04;
const SENSITIVITIES = ['orbit-sensitivity', 'zoom-sensitivity', 'pan-sensitivity'];

const sensitivity = translated(number(1), (factor, element) => `calc(${factor} * ${element.inputSensitivity})`);

/**
 * Where the camera stands, and what moves it.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Camera = (Base) => class extends Base {
  static attributes = {
    'camera-controls': flag(),
    'camera-orbit': text('0deg 75deg 105%'),
    'camera-target': text('auto auto auto'),
    'field-of-view': text('auto'),
    'min-camera-orbit': text('auto'),
    'max-camera-orbit': text('auto'),
    'min-field-of-view': text('auto'),
    'max-field-of-view': text('auto'),
    'auto-rotate': restless(flag()),
    'auto-rotate-delay': number(3000),
    'rotation-per-second': text('auto'),
    'disable-zoom': flag(),
    'disable-pan': flag(),
    ...Object.fromEntries(SENSITIVITIES.map((name) => [name, sensitivity])),
    'interpolation-decay': number(50),
    'touch-action': text('none'),
    'interaction-prompt': shellOnly(text('auto')),
    'interaction-prompt-threshold': shellOnly(number(3000)),
    orthographic: flag(),
    'camera-mode': text('orbit'),
    'camera-name': text(),
  };

  static events = ['camera-change'];

  #inputSensitivity = 1;

  /** @type {import('../base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'camera-controls') this[SHELL].describe();
    if (name === 'interaction-prompt-threshold') this[SHELL].frame.style.setProperty('--prompt-delay', `${Number(value ?? 3000) || 0}ms`);
  }

  get inputSensitivity() {
    return this.#inputSensitivity;
  }

  set inputSensitivity(factor) {
    if (Number.isFinite(Number(factor))) this.#inputSensitivity = Number(factor);
    SENSITIVITIES.forEach((name) => this[CONNECTION].forward(name));
  }

  /** @param {number} steps */
  zoom(steps) {
    const amount = -ZOOM_PER_STEP * steps * Number(this.getAttribute('zoom-sensitivity') ?? 1) * this.#inputSensitivity;
    if (amount && Number.isFinite(amount) && !this.hasAttribute('disable-zoom')) this[SHOWING]?.camera().zoom(amount);
  }

  resetInteractionPrompt() {
    this[SHELL].frame.classList.remove('handled');
  }

  get availableCameras() {
    return this[SHOWING]?.model().cameras() ?? [];
  }

  getCameraOrbit() {
    const { theta, phi, radius } = this[VIEWER]?.camera().orbit() ?? { theta: 0, phi: (75 * Math.PI) / 180, radius: 1 };
    return Object.defineProperty({ theta, phi, radius }, 'toString', { value: () => `${theta}rad ${phi}rad ${radius}m` });
  }

  getCameraTarget() {
    return inMetres(this[VIEWER]?.camera().target());
  }

  getFieldOfView() {
    return this[VIEWER]?.camera().fieldOfViewInDegrees() ?? 30;
  }

  getMinimumFieldOfView() {
    return this[VIEWER]?.camera().fieldOfViewLimitsInDegrees()[0] ?? 12;
  }

  getMaximumFieldOfView() {
    return this[VIEWER]?.camera().fieldOfViewLimitsInDegrees()[1] ?? 30;
  }

  getIdealAspect() {
    return this[SHOWING]?.camera().idealAspect() ?? 0;
  }

  jumpCameraToGoal() {
    this[VIEWER]?.camera().jumpToGoal();
  }

  get turntableRotation() {
    return this[VIEWER]?.camera().turntable() ?? 0;
  }

  resetTurntableRotation(radians = 0) {
    if (Number.isFinite(radians)) this[VIEWER]?.camera().spin(radians - this.turntableRotation);
  }

  async updateFraming() {
    await this[VIEWER]?.camera().updateFraming();
  }
};
