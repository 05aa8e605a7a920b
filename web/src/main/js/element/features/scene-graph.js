import { importPart } from '../../parts/parts.js';
import { CONNECTION, PENDING, REQUIRED, SHOWING } from '../base.js';
import { pick } from './picking.js';

/** The element's scene graph, once it has one. */
export const GRAPH = Symbol('graph');

/** A `Model` for each model in the scene. */
export const MODELS = Symbol('models');

/** @typedef {import('../../vitrine').VitrineViewer} Api */
/** @typedef {import('../../scene-graph/scene-graph.js').SceneGraph} Graph */

/** @type {(element: import('../base.js').ViewerBase) => import('../../scene-graph/link.js').Host} */
export const hostOf = (element) => ({
  element,
  importPart,
  showing: () => element[SHOWING],
  download: async (url) => (await element[CONNECTION].engage()).download(url),
});

/**
 * model-viewer's objects for materials, textures and variants. They are a part, so a page asks for them first.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const SceneGraph = (Base) => class extends Base {
  /** @type {Graph | undefined} */
  [GRAPH];

  /** @returns {import('../../vitrine').Model[]} */
  get [MODELS]() {
    return /** @type {any} */ (this[GRAPH]?.models([0]) ?? []);
  }

  [PENDING]() {
    return [...super[PENDING](), Promise.resolve(this[GRAPH]?.link?.settled())];
  }

  get #graph() {
    if (!this[GRAPH]) throw new Error('The viewer has no scene graph yet. Await its enableSceneGraph().');
    return this[GRAPH];
  }

  async enableSceneGraph() {
    const part = this[GRAPH] ? null : await importPart('scene-graph');
    this[GRAPH] ??= new part.SceneGraph(hostOf(this));
  }

  /** @type {Api['model']} */
  get model() {
    return this[MODELS][0];
  }

  get originalGltfJson() {
    return this[GRAPH]?.json ?? null;
  }

  /** @type {Api['materialFromPoint']} */
  materialFromPoint(x, y) {
    const hit = pick(this, x, y);
    return this[MODELS].flatMap(({ materials }) => materials).find(({ index }) => index === hit?.material) ?? null;
  }

  /** @type {Api['createTexture']} */
  async createTexture(uri, type = 'image/png') {
    await this.enableSceneGraph();
    return this.#graph.createTexture(String(uri), type);
  }

  /** @type {Api['createLottieTexture']} */
  async createLottieTexture(uri, quality = 1) {
    await this.enableSceneGraph();
    return this.#graph.createLottieTexture(String(uri), quality);
  }

  /** @type {Api['createCanvasTexture']} */
  createCanvasTexture() {
    return this.#graph.createCanvasTexture();
  }

  /** @type {Api['createVideoTexture']} */
  createVideoTexture(uri) {
    return this.#graph.createVideoTexture(String(uri));
  }

  /** @type {Api['exportScene']} */
  async exportScene(options) {
    if (!options && !this[GRAPH]) return new Blob([await this[REQUIRED].materials().save({})], { type: 'model/gltf-binary' });
    await this.enableSceneGraph();
    return this.#graph.save(options ?? {});
  }
};
