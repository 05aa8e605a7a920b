import { shellOnly, text } from '../../element/attributes.js';
import { SEND, SHOWING } from '../../element/base.js';
import { SHARES } from './extra-models.js';

/** @typedef {import('../../model-viewer').PlayOptions} PlayOptions */

/**
 * What one model plays. It is `running` from `play()` to `pause()`, even once its clip has finished.
 *
 * @typedef {{ first: number, names: string[], clip: number, running: boolean }} Track
 */

const NONE = -1;

/**
 * The last clip of that name, or else the one of that number, or else the first.
 *
 * @type {(track: Track, name: string | null) => number}
 */
function clipCalled({ first, names }, name) {
  const index = name !== null && names.includes(name) ? names.lastIndexOf(name) : parseInt(name ?? '');
  return first + (names[index] === undefined ? 0 : index);
}

/** @type {(tracks: Track[], modelIndex: number | undefined) => Track[]} */
const among = (tracks, modelIndex) => tracks.filter(({ names }, index) => names.length && index === (modelIndex ?? index));

/**
 * Playback as model-viewer has it. Each model has a clip of its own: the first is the engine's leading one, and the others are appended.
 *
 * @param {import('../shared').Animated} Base
 */
export const Animation = (Base) => class extends Base {
  static attributes = { 'animation-name': shellOnly(text()) };

  /** @type {Track[]} */
  #known = [];

  /**
   * Those of the last `play()`, which also hold for the clips that are chosen later.
   *
   * @type {PlayOptions}
   */
  #options = {};

  #modelNumber = 0;

  /** While the engine is being brought in step, its `play` and `pause` are no news. */
  #steering = false;

  get #tracks() {
    const viewer = this[SHOWING];
    if ((viewer?.modelNumber() ?? 0) !== this.#modelNumber) {
      const names = this.availableAnimations;
      const starts = this[SHARES].map(({ animations }) => animations);
      this.#known = starts.map((first, index) => ({ first, names: names.slice(first, starts[index + 1]), clip: NONE, running: false }));
      this.#modelNumber = viewer?.modelNumber() ?? 0;
      viewer?.setAttribute('animation-name', null);
    }
    return this.#known;
  }

  get #playheads() {
    return this[SHOWING]?.animation().playheads().filter((head) => this.#tracks.some(({ clip }) => clip === head.clip)) ?? [];
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    // The running script may yet say how to play it.
    if (name === 'animation-name' && value !== before) queueMicrotask(() => this.#choose(this.#options.modelIndex));
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    if (type === 'play' || type === 'pause') {
      // Otherwise `autoplay` has started the leading clip.
      if (!this.#steering) this.play();
      return;
    }
    if (type === 'before-render' && this.#tracks.length && this.hasAttribute('animation-name')) this.#choose();
    const loop = type === 'loop' && { ...detail, name: this.availableAnimations[detail.clip], uuid: `${this.#modelNumber}-${detail.clip}` };
    super[SEND](type, loop || detail);
  }

  /** @param {PlayOptions} [options] */
  play(options) {
    if (!among(this.#tracks, undefined).length) return;
    this.#options = { ...options };
    const tracks = among(this.#tracks, options?.modelIndex);
    this.#choose(options?.modelIndex);
    this.#steer(() => tracks.forEach((track) => this.#start(track)));
    super[SEND]('play', {});
  }

  /** @param {{ modelIndex?: number }} [options] */
  pause(options) {
    if (this.paused) return;
    this.#steer(() => among(this.#tracks, options?.modelIndex).forEach((track) => (track.running = false)));
    super[SEND]('pause', {});
  }

  get paused() {
    return !this.#tracks.some(({ running }) => running);
  }

  get duration() {
    return Math.max(super.duration, ...this.#playheads.map(({ duration }) => duration));
  }

  get currentTime() {
    return Math.max(super.currentTime, ...this.#playheads.map(({ time }) => time));
  }

  set currentTime(seconds) {
    this.#choose(this.#options.modelIndex);
    super.currentTime = seconds;
  }

  /** @type {import('../../model-viewer').ModelViewerElement['appendAnimation']} */
  appendAnimation(name, options) {
    this.#resume(options?.modelIndex);
    super.appendAnimation(name, options);
  }

  /** @type {import('../../model-viewer').ModelViewerElement['detachAnimation']} */
  detachAnimation(name, options) {
    this.#resume(options?.modelIndex);
    super.detachAnimation(name, options);
  }

  /** @param {number | undefined} modelIndex */
  #resume(modelIndex) {
    this.#steer(() => among(this.#tracks, modelIndex).forEach((track) => (track.running = true)));
  }

  /**
   * Gives each model the clip that `animation-name` means for it. One that is running fades over to it, and any other shows its start.
   *
   * @param {number} [modelIndex]
   */
  #choose(modelIndex) {
    const viewer = this[SHOWING];
    for (const track of among(this.#tracks, modelIndex)) {
      const [before, clip] = [track.clip, clipCalled(track, this.getAttribute('animation-name'))];
      if (!viewer || clip === before) continue;
      const animation = viewer.animation();
      const fades = track.running && before !== NONE;
      track.clip = clip;
      this.#steer(() => {
        if (this.#leads(track)) {
          // The engine fades only from a clip that is playing, which one that has finished is not.
          if (fades) animation.append(before, NaN, false, NaN);
          const names = animation.clips();
          viewer.setAttribute('animation-name', names.indexOf(names[clip]) === clip ? names[clip] : String(clip));
          if (!fades && this.paused) animation.seek(0);
        } else {
          const seconds = fades ? this.animationCrossfadeDuration / 1000 : 0;
          if (before !== NONE) animation.detach(before, seconds);
          animation.fade(clip, 0, 1, seconds);
          animation.append(clip, NaN, false, 0);
        }
        if (track.running) this.#start(track);
      });
    }
  }

  /** @param {Track} track */
  #start(track) {
    const repetitions = Math.max(Math.floor(this.#options.repetitions ?? Infinity), 1) || 1;
    const pingPong = Boolean(this.#options.pingpong);
    track.running = true;
    if (this.#leads(track)) this[SHOWING]?.animation().play(repetitions, pingPong);
    else this[SHOWING]?.animation().append(track.clip, repetitions, pingPong, NaN);
  }

  /** @param {Track} track */
  #leads(track) {
    return track === among(this.#tracks, undefined)[0];
  }

  /**
   * Makes a change, and then holds still the clips of the models that are not running.
   *
   * @param {() => void} change
   */
  #steer(change) {
    const animation = this[SHOWING]?.animation();
    this.#steering = true;
    try {
      change();
      if (this.paused) return animation?.pause();
      for (const { clip, running } of this.#tracks) {
        if (clip !== NONE) animation?.warp(clip, NaN, Number(running), 0);
      }
    } finally {
      this.#steering = false;
    }
  }
};
