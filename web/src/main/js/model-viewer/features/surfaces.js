import { SHOWING } from '../../element/base.js';
import { ANCHOR } from '../../element/features/hotspots.js';
import { liveTexCoord, liveVector } from '../values.js';

/** A mesh, a primitive, three vertices and their three shares. */
const NUMBERS_IN_A_SURFACE = 8;

/**
 * Places on the model as model-viewer writes them: a surface starts with its mesh, where the engine's starts with its node.
 *
 * @param {import('../shared').Shared} Base
 */
export const Surfaces = (Base) => class extends Base {
  /**
   * Of several nodes that share the mesh, the first is meant. A ninth number comes first, and says which model.
   *
   * @param {string} surface
   */
  [ANCHOR](surface) {
    const model = this[SHOWING]?.model();
    const numbers = surface.trim().split(/\s+/);
    const [mesh, ...spot] = numbers.slice(-NUMBERS_IN_A_SURFACE);
    const onMainModel = numbers.length <= NUMBERS_IN_A_SURFACE || Number(numbers[0]) === 0;
    const node = onMainModel ? this.nodes.findIndex(({ index }) => model?.meshOf(index) === Number(mesh)) : -1;
    return [node, ...spot].join(' ');
  }

  /** @type {import('../../vitrine').VitrineViewer['pick']} */
  pick(x, y) {
    const hit = super.pick(x, y);
    if (!hit) return null;
    const surface = [this[SHOWING]?.model().meshOf(hit.node), ...hit.surface.split(' ').slice(1, NUMBERS_IN_A_SURFACE)].join(' ');
    return { ...hit, position: liveVector(hit.position), normal: liveVector(hit.normal), uv: hit.uv && liveTexCoord(hit.uv), surface };
  }

  /** @type {import('../../model-viewer').ModelViewerElement['positionAndNormalFromPoint']} */
  positionAndNormalFromPoint(x, y) {
    const hit = super.positionAndNormalFromPoint(x, y);
    return hit && { ...hit, modelIndex: 0 };
  }

  /** @param {string} name */
  queryHotspot(name) {
    const hotspot = super.queryHotspot(name);
    return hotspot && { ...hotspot, position: liveVector(hotspot.position), normal: liveVector(hotspot.normal) };
  }
};
