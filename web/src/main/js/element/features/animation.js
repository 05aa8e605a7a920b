import { flag, number, restless, text } from '../attributes.js';
import { ATTACHED, VIEWER } from '../base.js';

/**
 * Plays the model's clips.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Animation = (Base) => class extends Base {
  static attributes = {
    autoplay: restless(flag()),
    'animation-name': text(),
    'animation-crossfade-duration': number(300),
  };

  static events = ['play', 'pause', 'loop', 'finished'];

  #timeScale = 1;

  [ATTACHED]() {
    super[ATTACHED]();
    this[VIEWER]?.animation().setTimeScale(this.#timeScale);
  }

  get availableAnimations() {
    return this[VIEWER]?.animation().clips() ?? [];
  }

  play({ repetitions = Infinity, pingpong = false } = {}) {
    this[VIEWER]?.animation().play(repetitions >= 1 ? Math.floor(repetitions) : 1, Boolean(pingpong));
  }

  pause() {
    this[VIEWER]?.animation().pause();
  }

  get paused() {
    return !this[VIEWER]?.animation().isPlaying();
  }

  get duration() {
    return this[VIEWER]?.animation().duration() ?? 0;
  }

  get currentTime() {
    return this[VIEWER]?.animation().time() ?? 0;
  }

  set currentTime(seconds) {
    if (Number.isFinite(Number(seconds))) this[VIEWER]?.animation().seek(Number(seconds));
  }

  get timeScale() {
    return this.#timeScale;
  }

  set timeScale(scale) {
    if (!Number.isFinite(Number(scale))) return;
    this.#timeScale = Number(scale);
    this[VIEWER]?.animation().setTimeScale(Number(scale));
  }
};
