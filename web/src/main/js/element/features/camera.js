import { flag, number, restless, shellOnly, text } from '../attributes.js';
import { SHELL, SHOWING, VIEWER } from '../base.js';
import { inMetres } from '../values.js';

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
    'touch-action': text('none'),
    'interaction-prompt': shellOnly(text('auto')),
    orthographic: flag(),
    'camera-mode': text('orbit'),
    'camera-name': text(),
  };

  static events = ['camera-change'];

  /** @type {import('../base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'camera-controls') this[SHELL].describe();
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
