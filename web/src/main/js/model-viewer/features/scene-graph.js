import { CONNECTION, SHOWING } from '../../element/base.js';
import { GRAPH, hostOf } from '../../element/features/scene-graph.js';
import { SceneGraph as Graph } from '../../scene-graph/scene-graph.js';

/** What `exportScene` passes to the engine besides the page's options. */
export const SAVE_OPTIONS = Symbol('save options');

/**
 * A scene graph that is there from the start, variants that add up, and an export of the scene as it shows.
 *
 * @param {typeof import('../../element/base.js').ViewerBase} Base
 */
export const SceneGraph = (Base) => class extends Base {
  [GRAPH] = new Graph(hostOf(this));

  /** @returns {import('../../element/engine').SaveOptions} */
  get [SAVE_OPTIONS]() {
    return { asShown: true };
  }

  /**
   * A primitive about which the new variant has no say keeps what it shows.
   *
   * @type {import('../../element/base.js').AttributeChanged}
   */
  attributeChangedCallback(name, before, value) {
    const viewer = name === 'variant-name' && value !== null ? this[SHOWING] : undefined;
    const shown = viewer?.materials().shown();
    super.attributeChangedCallback(name, before, value);
    if (!viewer || !shown) return;
    const variant = viewer.model().variants().indexOf(String(value));
    viewer.materials().show(shown);
    if (variant >= 0) viewer.materials().show(viewer.materials().variant(variant));
  }

  /** It also waits for the textures that have been set. */
  get updateComplete() {
    return this[CONNECTION].synced.then(() => this[GRAPH].link?.settled()).then(() => true);
  }

  /** @param {import('../../vitrine').ExportOptions} [options] */
  exportScene(options) {
    return this[GRAPH].save(options ?? {}, this[SAVE_OPTIONS]);
  }
};
