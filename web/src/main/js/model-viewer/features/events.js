import { SEND } from '../../element/base.js';

/**
 * The details and the order of model-viewer's `progress` and `error` events.
 *
 * @param {import('../shared').Shared} Base
 */
export const Events = (Base) => class extends Base {
  /** @type {'model-load' | 'environment-update' | null} */
  #underWay = null;

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if ((name === 'environment-image' || name === 'skybox-image') && this.loaded && !this.#underWay) {
      this.#underWay = 'environment-update';
      queueMicrotask(() => this[SEND]('progress', { totalProgress: 0 }));
    }
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    if (type === 'loadstart') this.#underWay = 'model-load';
    if (type === 'progress') {
      if (detail.totalProgress < 1) super[SEND](type, { ...detail, reason: this.#underWay ?? 'model-load' });
      return;
    }
    super[SEND](type, type === 'error' ? failure(detail) : detail);
    // Progress reaches 1 last, when the page has heard how it ended.
    if (type === 'load' || type === 'error' || (type === 'environment-change' && this.#underWay === 'environment-update')) {
      const reason = this.#underWay ?? 'model-load';
      this.#underWay = null;
      super[SEND]('progress', { totalProgress: 1, reason });
    }
  }
};

/**
 * The element shows no message, so the console has it.
 *
 * @param {import('../../vitrine').Problem} problem
 */
function failure(problem) {
  console.error(`<model-viewer>: ${problem.message}`);
  const sourceError = Object.assign(new Error(problem.message), { code: problem.code });
  return { ...problem, type: problem.code === 'context-lost' ? 'webglcontextlost' : 'loadfailure', sourceError };
}
