import { SHELL, SHOWING } from '../base.js';
import { inMetres } from '../values.js';

/** @type {(element: import('../base.js').ViewerBase, x: number, y: number) => import('../../vitrine').Hit | null} */
export function pick(element, x, y) {
  const { u, v } = element[SHELL].outline.locate(x, y);
  const hit = Number.isFinite(u + v) ? element[SHOWING]?.model().pick(u, v) : null;
  if (!hit) return null;
  const surface = hit.surface.slice(0, hit.surface[8] ? 9 : 8).map((number) => Number(number.toFixed(5)));
  const [position, normal, vertex] = [hit.position, hit.normal, hit.vertex].map(inMetres);
  const uv = hit.uv.length ? { u: hit.uv[0], v: hit.uv[1] } : null;
  return { ...hit, position, normal, vertex, uv, surface: surface.join(' ') };
}

/**
 * From a point of the window to the model, and back.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Picking = (Base) => class extends Base {
  /** @type {import('../../vitrine').VitrineViewer['pick']} */
  pick(x, y) {
    return pick(this, x, y);
  }

  /** @type {(x: number, y: number) => Pick<import('../../vitrine').Hit, 'position' | 'normal' | 'uv'> | null} */
  positionAndNormalFromPoint(x, y) {
    const hit = this.pick(x, y);
    return hit && { position: hit.position, normal: hit.normal, uv: hit.uv };
  }

  /** @type {(x: number, y: number) => string | null} */
  surfaceFromPoint(x, y) {
    return this.pick(x, y)?.surface ?? null;
  }

  /** @param {import('../../vitrine').Point} point */
  projectPoint({ x, y, z }) {
    const place = this[SHOWING]?.model().project(Number(x), Number(y), Number(z));
    return place ? { x: place.x * this.clientWidth, y: place.y * this.clientHeight, depth: place.z } : null;
  }
};
