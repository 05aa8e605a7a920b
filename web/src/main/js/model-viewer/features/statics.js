import { number, translated } from '../../element/attributes.js';
import { CONNECTION, SEND } from '../../element/base.js';
import { network } from '../../element/network.js';

/** The least that `minimumRenderScale` can be. */
const SMALLEST_SCALE = 0.25;

/** @type {Set<import('../../element/base.js').ViewerBase>} */
const connected = new Set();

let minimumRenderScale = 0.5;

/** @type {(element: HTMLElement) => number} */
const leastScaleOf = (element) => Number(element.getAttribute('min-render-scale') ?? minimumRenderScale);

/**
 * What a page sets for all of its viewers at once.
 *
 * @param {import('../shared').Shared} Base
 */
export const Statics = (Base) => class extends Base {
  static attributes = { 'min-render-scale': translated(number(0.5), (_, element) => String(leastScaleOf(element))) };

  static get is() {
    return 'model-viewer';
  }

  static get minimumRenderScale() {
    return minimumRenderScale;
  }

  static set minimumRenderScale(scale) {
    if (Number.isNaN(Number(scale))) return;
    minimumRenderScale = Math.min(Math.max(Number(scale), SMALLEST_SCALE), 1);
    connected.forEach((element) => element[CONNECTION].forward('min-render-scale'));
  }

  /** @param {(url: string) => string} [callback] */
  static mapURLs(callback) {
    network.fetch = async (url, options) => fetch(callback ? callback(url) : url, options);
  }

  connectedCallback() {
    super.connectedCallback();
    connected.add(this);
    this[CONNECTION].forward('min-render-scale');
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    connected.delete(this);
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    super[SEND](type, type === 'render-scale' ? { ...detail, minimumDpr: detail.reportedDpr * leastScaleOf(this) } : detail);
  }
};
