import { SHOWING } from '../../element/base.js';
import { ANCHOR } from '../../element/features/hotspots.js';
import { triple } from '../placement.js';
import { liveTexCoord, liveVector } from '../values.js';
import { SHARES } from './extra-models.js';

/** A mesh, a primitive, three vertices and their three shares. */
const NUMBERS_IN_A_SURFACE = 8;

/** @type {(matrix: DOMMatrix, direction: DOMPointInit) => import('../../vitrine').Point} */
function turn(matrix, direction) {
  const { x, y, z } = matrix.transformPoint({ ...direction, w: 0 });
  const length = Math.hypot(x, y, z);
  return liveVector({ x: x / length, y: y / length, z: z / length });
}

/** @type {(written: string | undefined, absent: number[]) => DOMPointInit} */
function pointOf(written, absent) {
  const [x, y, z] = triple(written) ?? absent;
  return { x, y, z };
}

/**
 * Places on the model as model-viewer writes them: a surface starts with its mesh, where the engine's starts with its node.
 * A place on an extra model is in that model's own space.
 *
 * @param {import('../shared').Assembled} Base
 */
export const Surfaces = (Base) => class extends Base {
  /**
   * Of several nodes that share the mesh, the first is meant. A ninth number comes first, and says which model.
   *
   * @type {import('../../element/features/hotspots.js').Anchor}
   */
  [ANCHOR](spot, child) {
    const numbers = spot.surface?.trim().split(/\s+/) ?? [];
    const modelIndex = Number(child.dataset.modelIndex ?? (numbers.length > NUMBERS_IN_A_SURFACE ? numbers[0] : 0));
    const share = this[SHARES][modelIndex];
    if (spot.surface) {
      const model = this[SHOWING]?.model();
      const [mesh, ...rest] = numbers.slice(-NUMBERS_IN_A_SURFACE);
      const node = share ? this.nodes.findIndex(({ index }) => model?.meshOf(index) === share.meshes + Number(mesh)) : -1;
      return { ...spot, surface: [node, ...rest].join(' ') };
    }
    const matrix = modelIndex > 0 && share?.placement?.matrix;
    if (!matrix) return spot;
    const position = liveVector(matrix.transformPoint(pointOf(spot.position, [0, 0, 0])));
    return { position: String(position), normal: String(turn(matrix, pointOf(spot.normal, [0, 1, 0]))) };
  }

  /** @type {import('../../vitrine').VitrineViewer['pick']} */
  pick(x, y) {
    const hit = super.pick(x, y);
    if (!hit) return null;
    const { modelIndex, mesh } = this.#meshOf(hit.node);
    const surface = [...(modelIndex ? [modelIndex] : []), mesh, ...hit.surface.split(' ').slice(1, NUMBERS_IN_A_SURFACE)].join(' ');
    return { ...hit, position: liveVector(hit.position), normal: liveVector(hit.normal), uv: hit.uv && liveTexCoord(hit.uv), surface };
  }

  /** @type {import('../../model-viewer').ModelViewerElement['positionAndNormalFromPoint']} */
  positionAndNormalFromPoint(x, y) {
    const hit = this.pick(x, y);
    if (!hit) return null;
    const { position, normal, uv } = hit;
    const { modelIndex } = this.#meshOf(hit.node);
    const inward = modelIndex > 0 && this[SHARES][modelIndex].placement?.matrix.inverse();
    if (!inward) return { position, normal, uv, modelIndex };
    return { position: liveVector(inward.transformPoint(position)), normal: turn(inward, normal), uv, modelIndex };
  }

  /**
   * The model that a node's mesh is from, and its index in that model's file.
   *
   * @param {number} node
   */
  #meshOf(node) {
    const mesh = this[SHOWING]?.model().meshOf(node) ?? 0;
    const modelIndex = this[SHARES].filter(({ meshes }) => meshes <= mesh).length - 1;
    return { modelIndex, mesh: mesh - this[SHARES][modelIndex].meshes };
  }

  /** @param {string} name */
  queryHotspot(name) {
    const hotspot = super.queryHotspot(name);
    return hotspot && { ...hotspot, position: liveVector(hotspot.position), normal: liveVector(hotspot.normal) };
  }
};
