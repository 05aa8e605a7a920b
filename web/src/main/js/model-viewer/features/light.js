import { number, text, translated, url } from '../../element/attributes.js';
import { CONNECTION, SEND, SHOWING } from '../../element/base.js';
import { importPart } from '../../parts/parts.js';

/** model-viewer brightens its own rooms by this much, under the neutral tone curve alone. */
const ROOM_EXPOSURE = 1.3;

const ROOMS = ['neutral', 'legacy'];
const OTHER_CURVES = ['aces', 'agx', 'reinhard', 'cineon', 'linear', 'none'];

/**
 * A template writes "null" for a picture that is not there.
 *
 * @param {string | null} written
 */
const address = (written) => (written && written !== 'null' ? written : null);

/** @type {(written: string | null, element: import('../../vitrine').VitrineViewer) => string | null} */
function environment(written, { skyboxImage }) {
  const picture = ROOMS.includes(written ?? '') ? null : address(written);
  return picture ?? address(skyboxImage) ?? (written === 'legacy' ? 'room:legacy' : 'room:neutral');
}

/** @type {(written: string | null, element: import('../../vitrine').VitrineViewer) => string | null} */
function exposure(written, { environmentImage, skyboxImage, toneMapping }) {
  if (toneMapping === 'none') return '1';
  const inRoom = ROOMS.includes(environmentImage ?? '') || !(environmentImage || skyboxImage);
  const factor = Number.isFinite(Number(written)) ? Number(written) : 1;
  return String(inRoom && !OTHER_CURVES.includes(toneMapping) ? factor * ROOM_EXPOSURE : factor);
}

/**
 * The light that models for model-viewer have been tuned to, and one shadow where a model brings its own.
 *
 * @param {import('../shared').Shared} Base
 */
export const Light = (Base) => class extends Base {
  static attributes = {
    'environment-image': translated(url(), environment),
    'skybox-image': translated(url(), address),
    exposure: translated(number(1), exposure),
    'tone-mapping': text('auto'),
  };

  connectedCallback() {
    super.connectedCallback();
    // The engine would ask for it a round trip later, and reports it if it cannot be had.
    if (environment(this.environmentImage, this)?.startsWith('room:')) importPart('rooms').catch(() => {});
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'skybox-image') this[CONNECTION].forward('environment-image');
    if (name === 'skybox-image' || name === 'environment-image' || name === 'tone-mapping') this[CONNECTION].forward('exposure');
    if (name === 'shadow-intensity' && Number(before) > 0 !== Number(value) > 0) this.#showBakedShadows();
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    if (type === 'ar-status' || (type === 'before-render' && this.#castsShadow)) this.#showBakedShadows();
    super[SEND](type, detail);
  }

  /** In AR there is always one. */
  get #castsShadow() {
    return this.shadowIntensity > 0 || this.matches('[ar-status=session-started], [ar-status=object-placed]');
  }

  /** They give way to the viewer's own shadow. A node with children stays, since it would take them with it. */
  #showBakedShadows() {
    for (const node of this[SHOWING]?.model().bakedShadows() ?? []) {
      if (!this.nodes.some(({ parent }) => parent === node)) this.setNodeHidden(node, this.#castsShadow);
    }
  }
};
