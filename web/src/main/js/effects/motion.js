import { answered, plainValue } from './answers.js';

/** Carries the values of one effect to the engine, frame by frame while any of them moves. */
export class Motion {
  /** @type {Map<string, () => void>} What to call when a value has arrived. */
  #arrivals = new Map();

  #frame = 0;
  #linker;
  #effect;

  /**
   * @param {import('vitrine:effect-linker').Linker} linker
   * @param {import('../element/engine').Effect} effect
   */
  constructor(linker, effect) {
    this.#linker = linker;
    this.#effect = effect;
    this.#advance();
  }

  /** @type {import('../vitrine').VitrineViewer['setEffectParameter']} */
  set(name, value, tween) {
    const [duration, easing] = [Number(tween?.duration ?? 0), String(tween?.easing ?? 'sine-in-out')];
    answered(this.#linker.set(name, plainValue(name, value), performance.now(), duration, easing));
    this.#arrivals.get(name)?.();
    return new Promise((arrived) => {
      this.#arrivals.set(name, arrived);
      this.#advance();
    });
  }

  stop() {
    cancelAnimationFrame(this.#frame);
    this.#arrivals.forEach((arrived) => arrived());
  }

  #advance = () => {
    cancelAnimationFrame(this.#frame);
    this.#linker.advance(performance.now(), (uniform, numbers) => this.#effect.setValue(uniform, numbers));
    for (const [name, arrived] of this.#arrivals) {
      if (this.#linker.isMoving(name)) continue;
      this.#arrivals.delete(name);
      arrived();
    }
    if (this.#arrivals.size > 0) this.#frame = requestAnimationFrame(this.#advance);
  };
}
