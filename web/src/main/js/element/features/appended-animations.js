import { SHOWING } from '../base.js';

const FADE_IN_SECONDS = 1.25;
const FADE_OUT_SECONDS = 1.5;
const WARP_SECONDS = 1.25;

/**
 * Options often come straight from a form, as text.
 *
 * @type {(value: unknown, fallback: number) => number}
 */
function numberOr(value, fallback) {
  const number = parseFloat(String(value));
  return Number.isNaN(number) ? fallback : number;
}

/** @type {(value: unknown, fallback: number) => number} */
const finiteOr = (value, fallback) => (Number.isFinite(numberOr(value, NaN)) ? numberOr(value, NaN) : fallback);

/** @type {(value: unknown, whenTrue: number) => number} */
const secondsOf = (value, whenTrue) => (/^\s*true\s*$/i.test(String(value)) ? whenTrue : finiteOr(value, 0));

/**
 * Clips that play beside the one that `animation-name` chooses.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const AppendedAnimations = (Base) => class extends Base {
  static events = ['append-animation', 'detach-animation'];

  /**
   * By clip, the weight that each was last given.
   *
   * @type {Map<number, number>}
   */
  #weights = new Map();

  #modelNumber = 0;

  /** The engine's clips, once what was appended to an earlier model is forgotten. */
  get #animation() {
    const viewer = this[SHOWING];
    if (viewer?.modelNumber() !== this.#modelNumber) this.#weights.clear();
    this.#modelNumber = viewer?.modelNumber() ?? 0;
    return viewer?.animation();
  }

  get appendedAnimations() {
    const animation = this.#animation;
    const running = animation?.playheads().filter(({ clip, running }) => running && this.#weights.has(clip));
    return running?.map(({ clip }) => animation?.clips()[clip] ?? '') ?? [];
  }

  /** @type {import('../../vitrine').VitrineViewer['appendAnimation']} */
  appendAnimation(name, options = {}) {
    const changed = this.#change(name, (animation, clip, running) => {
      const { pingpong, repetitions, weight, timeScale, fade, warp, relativeWarp = true, time } = options;
      const times = Math.max(Math.floor(numberOr(repetitions, Infinity)), 1);
      // A clip that is under way finishes its lap before the count begins.
      const laps = !running ? times : repetitions || 'pingpong' in options ? times + 1 : NaN;
      const fadeSeconds = secondsOf(fade, FADE_IN_SECONDS);
      const goal = fadeSeconds > 0 ? this.#weights.get(clip) || 1 : Math.min(Math.max(numberOr(weight, 1), 0), 1);
      animation.append(clip, laps, Boolean(pingpong), Math.max(numberOr(time, NaN), 0));
      animation.fade(clip, 0, goal, fadeSeconds);
      animation.warp(clip, relativeWarp ? NaN : 0, finiteOr(timeScale, 1), secondsOf(warp, WARP_SECONDS));
      this.#weights.set(clip, goal);
    });
    if (changed) this.dispatchEvent(new CustomEvent('append-animation'));
  }

  /** @type {import('../../vitrine').VitrineViewer['detachAnimation']} */
  detachAnimation(name, { fade = true } = {}) {
    const changed = this.#change(name, (animation, clip) => {
      if (this.#weights.delete(clip)) animation.detach(clip, secondsOf(fade, FADE_OUT_SECONDS));
    });
    if (changed) this.dispatchEvent(new CustomEvent('detach-animation'));
  }

  /**
   * Says whether the model has clips. The one that `animation-name` chooses is left alone, and plays with the others.
   *
   * @param {string} name
   * @param {(animation: import('../engine').Animation, clip: number, running: boolean) => void} change
   */
  #change(name, change) {
    const animation = this.#animation;
    const clips = animation?.clips() ?? [];
    if (!animation || !clips.length) return false;
    const chosen = this.getAttribute('animation-name');
    const heads = animation.playheads();
    const clip = clips.lastIndexOf(name);
    if (chosen !== null && !heads.length) animation.seek(0);
    if (clip >= 0 && name !== chosen) change(animation, clip, heads.some((head) => head.clip === clip && head.running));
    return true;
  }
};
