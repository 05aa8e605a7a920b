import { loadModule, previewKtx2 } from './load-engine.js';
import { finiteNumbers, inMetres, indexAmong, linearColor } from './values.js';

/** @typedef {import('../vitrine').NodeReference} NodeReference */

/** The key under which the element gives this class its viewer, if it has one yet. */
export const VIEWER = Symbol('viewer');

/** @type {readonly import('../vitrine').NodeInfo[]} */
const NO_NODES = Object.freeze([]);

/** @param {string} constant */
const inLowerCase = (constant) => constant.toLowerCase().replaceAll('_', '-');

/** The members of `<vitrine-viewer>` that reach into the model on show: nodes, materials, picking and export. */
export class ModelElement extends HTMLElement {
  #listed = { modelNumber: 0, nodes: NO_NODES };

  /** @type {{ modelNumber: number, list: import('../export/materials.js').Changes[] }} */
  #changed = { modelNumber: 0, list: [] };

  /** @returns {import('./engine').Viewer | undefined} */
  get [VIEWER]() {
    return undefined;
  }

  /** The viewer, while it shows a model. */
  get #showing() {
    return this[VIEWER]?.modelNumber() ? this[VIEWER] : undefined;
  }

  get #required() {
    if (!this.#showing) throw new Error('The viewer has no model yet. Wait for its load event.');
    return this.#showing;
  }

  /** @param {NodeReference} node */
  #indexOf(node) {
    if (typeof node === 'number' && this.nodes[node]) return node;
    const names = this.nodes.map(({ name }) => name);
    return indexAmong(names, node, 'node');
  }

  /** @param {number | string} material */
  #materialIndex(material) {
    const names = this.materials.map(({ name }) => name);
    return indexAmong(names, material, 'material');
  }

  /** What has been set on each material of the model on show, for its export. */
  get #changes() {
    const modelNumber = this.#required.modelNumber();
    if (modelNumber !== this.#changed.modelNumber) this.#changed = { modelNumber, list: [] };
    return this.#changed.list;
  }

  get availableScenes() {
    return this.#showing?.model().scenes() ?? [];
  }

  get availableCameras() {
    return this.#showing?.model().cameras() ?? [];
  }

  getStatistics() {
    const viewer = this.#showing;
    return viewer ? { ...viewer.model().statistics(), size: inMetres(viewer.dimensions()) } : null;
  }

  get nodes() {
    const modelNumber = this[VIEWER]?.modelNumber() ?? 0;
    if (modelNumber !== this.#listed.modelNumber) {
      this.#listed = { modelNumber, nodes: Object.freeze(this.#showing?.model().nodes() ?? NO_NODES) };
    }
    return this.#listed.nodes;
  }

  /** @returns {NodeReference | null} */
  get selectedNode() {
    const index = this.#showing?.model().selected() ?? -1;
    return index < 0 ? null : index;
  }

  set selectedNode(node) {
    if (node === null) this.#showing?.model().select(-1);
    else this.#required.model().select(this.#indexOf(node));
  }

  /** @param {NodeReference} node */
  isNodeHidden(node) {
    return this.#required.model().isHidden(this.#indexOf(node));
  }

  /** @param {NodeReference} node */
  setNodeHidden(node, hidden = true) {
    this.#required.model().setHidden(this.#indexOf(node), Boolean(hidden));
  }

  /** @param {NodeReference} node */
  isolateNode(node) {
    this.#required.model().isolate(this.#indexOf(node));
  }

  showAllNodes() {
    this.#showing?.model().showAll();
  }

  /** @param {NodeReference | null} node */
  focusNode(node = null) {
    if (node === null) this.#showing?.model().focus(-1);
    else this.#required.model().focus(this.#indexOf(node));
  }

  /** @param {NodeReference} node */
  getMorphWeights(node) {
    return this.#required.model().morphWeights(this.#indexOf(node));
  }

  /**
   * @param {NodeReference} node
   * @param {number | string} target
   * @param {number} weight
   */
  setMorphWeight(node, target, weight) {
    const model = this.#required.model();
    const { index, morphTargets } = this.nodes[this.#indexOf(node)];
    model.setMorphWeight(index, indexAmong(morphTargets, target, 'morph target'), finiteNumbers(weight)[0]);
  }

  get materials() {
    return (this.#showing?.materials().list() ?? []).map((material, index) => ({
      ...material,
      index,
      alphaMode: inLowerCase(material.alphaMode),
      features: material.features.map(inLowerCase),
    }));
  }

  get textures() {
    return (this.#showing?.materials().images() ?? []).map(({ bytes, ...facts }, index) => ({
      ...facts,
      index,
      byteLength: bytes.length,
      blob: () => new Blob([bytes], { type: facts.mimeType }),
      preview: async () => (facts.mimeType === 'image/ktx2' ? previewKtx2(bytes) : new Blob([bytes], { type: facts.mimeType })),
    }));
  }

  /**
   * @param {number | string} material
   * @param {string | number[]} color
   */
  setMaterialColor(material, color) {
    this.setMaterialValue(material, 'BaseColor', typeof color === 'string' ? linearColor(color) : color);
  }

  /**
   * @param {number | string} material
   * @param {string} name
   * @param {number | number[]} value
   */
  setMaterialValue(material, name, value) {
    const materials = this.#required.materials();
    const index = this.#materialIndex(material);
    const numbers = materials.setValue(index, String(name), finiteNumbers(value));
    if (!numbers) throw new RangeError(`A material has no value called ${name}. The names are such as BaseColor, Metallic and Roughness.`);
    (this.#changes[index] ??= {})[name] = numbers;
  }

  /**
   * @param {number | string} material
   * @param {Blob | string} image
   */
  async setMaterialTexture(material, image, map = 'BaseColorMap') {
    const viewer = this.#required;
    const modelNumber = viewer.modelNumber();
    const index = this.#materialIndex(material);
    const name = typeof image === 'string' ? image : image instanceof File ? image.name : map;
    const file = typeof image === 'string' ? await viewer.download(image) : new Uint8Array(await image.arrayBuffer());
    if (viewer.modelNumber() !== modelNumber) return;
    const replaced = viewer.materials().setMap(index, String(map), name, file);
    if (!replaced) throw new RangeError(`A material has no map called ${map}. The names are such as BaseColorMap and NormalMap.`);
    await replaced;
    if (viewer.modelNumber() === modelNumber) (this.#changes[index] ??= {})[map] = file;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pick(x, y) {
    const { left, top, width, height } = this.getBoundingClientRect();
    const [u, v] = [(x - left) / width, (y - top) / height];
    const hit = Number.isFinite(u + v) ? this.#showing?.model().pick(u, v) : null;
    if (!hit) return null;
    const surface = hit.surface.slice(0, hit.surface[8] ? 9 : 8).map((number) => Number(number.toFixed(5)));
    const [position, normal, vertex] = [hit.position, hit.normal, hit.vertex].map(inMetres);
    return { ...hit, position, normal, vertex, surface: surface.join(' ') };
  }

  /** @type {(x: number, y: number) => Pick<import('../vitrine').Hit, 'position' | 'normal'> | null} */
  positionAndNormalFromPoint(x, y) {
    const hit = this.pick(x, y);
    return hit && { position: hit.position, normal: hit.normal };
  }

  /** @type {(x: number, y: number) => import('../vitrine').NodeInfo | null} */
  nodeFromPoint(x, y) {
    const hit = this.pick(x, y);
    return hit && this.nodes[hit.node];
  }

  /** @type {(x: number, y: number) => string | null} */
  surfaceFromPoint(x, y) {
    return this.pick(x, y)?.surface ?? null;
  }

  /** @param {import('../vitrine').Point} point */
  projectPoint({ x, y, z }) {
    const place = this.#showing?.model().project(Number(x), Number(y), Number(z));
    return place ? { x: place.x * this.clientWidth, y: place.y * this.clientHeight, depth: place.z } : null;
  }

  /** @param {string} [uri] */
  async readFile(uri) {
    const model = this.#required.model();
    return new Blob([uri === undefined ? model.file() : await model.read(String(uri))]);
  }

  async exportScene() {
    const viewer = this.#required;
    const modelNumber = viewer.modelNumber();
    const file = viewer.model().file();
    const edits = { changes: this.#changes, materials: this.materials };
    /** @type {typeof import('../export/glb.js')} */
    const { packGlb } = await loadModule('export.js');
    return packGlb(file, edits, (uri) => {
      if (viewer.modelNumber() !== modelNumber) throw new Error('The model was replaced while it was being exported. Export it again.');
      return viewer.model().read(uri);
    });
  }
}
