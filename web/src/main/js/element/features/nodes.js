import { REQUIRED, SHOWING, VIEWER } from '../base.js';
import { finiteNumbers, indexAmong } from '../values.js';
import { pick } from './picking.js';

/** @typedef {import('../../vitrine').NodeReference} NodeReference */

/** @type {readonly import('../../vitrine').NodeInfo[]} */
const NO_NODES = Object.freeze([]);

/**
 * The model's nodes: listing, selecting, hiding and morphing them.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Nodes = (Base) => class extends Base {
  /** @type {{ modelNumber: number, nodes: typeof NO_NODES, byName?: Map<NodeReference, number> }} */
  #listed = { modelNumber: 0, nodes: NO_NODES };

  /** @param {NodeReference} node */
  #indexOf(node) {
    const { nodes } = this;
    if (typeof node === 'number' && nodes[node]) return node;
    // Reversed, so that a name stands for the first node that has it.
    this.#listed.byName ??= new Map([...nodes].reverse().map(({ name, index }) => [name, index]));
    return this.#listed.byName.get(node) ?? indexAmong(nodes.map(({ name }) => name), node, 'node');
  }

  get nodes() {
    const modelNumber = this[VIEWER]?.modelNumber() ?? 0;
    if (modelNumber !== this.#listed.modelNumber) {
      this.#listed = { modelNumber, nodes: Object.freeze(this[SHOWING]?.model().nodes() ?? NO_NODES) };
    }
    return this.#listed.nodes;
  }

  /** @returns {number | null} */
  get selectedNode() {
    const index = this[SHOWING]?.model().selected() ?? -1;
    return index < 0 ? null : index;
  }

  /** @param {NodeReference | null} node */
  set selectedNode(node) {
    if (node === null) this[SHOWING]?.model().select(-1);
    else this[REQUIRED].model().select(this.#indexOf(node));
  }

  /** @param {NodeReference} node */
  isNodeHidden(node) {
    return this[REQUIRED].model().isHidden(this.#indexOf(node));
  }

  /** @param {NodeReference} node */
  setNodeHidden(node, hidden = true) {
    this[REQUIRED].model().setHidden(this.#indexOf(node), Boolean(hidden));
  }

  /** @param {NodeReference} node */
  isolateNode(node) {
    this[REQUIRED].model().isolate(this.#indexOf(node));
  }

  showAllNodes() {
    this[SHOWING]?.model().showAll();
  }

  /** @param {NodeReference | null} node */
  focusNode(node = null) {
    if (node === null) this[SHOWING]?.model().focus(-1);
    else this[REQUIRED].model().focus(this.#indexOf(node));
  }

  /** @param {NodeReference} node */
  getMorphWeights(node) {
    return this[REQUIRED].model().morphWeights(this.#indexOf(node));
  }

  /**
   * @param {NodeReference} node
   * @param {number | string} target
   * @param {number} weight
   */
  setMorphWeight(node, target, weight) {
    const model = this[REQUIRED].model();
    const { index, morphTargets } = this.nodes[this.#indexOf(node)];
    model.setMorphWeight(index, indexAmong(morphTargets, target, 'morph target'), finiteNumbers(weight)[0]);
  }

  /** @type {(x: number, y: number) => import('../../vitrine').NodeInfo | null} */
  nodeFromPoint(x, y) {
    const hit = pick(this, x, y);
    return hit && this.nodes[hit.node];
  }
};
