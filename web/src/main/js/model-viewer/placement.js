/** In metres and radians. */
const UNITS = { '': 1, m: 1, cm: 0.01, mm: 0.001, rad: 1, deg: Math.PI / 180 };

/**
 * Three numbers with their units, or null if there are not three.
 *
 * @param {string | null | undefined} written
 */
export function triple(written) {
  const numbers = (written ?? '').trim().split(/\s+/).map((term) => parseFloat(term) * Reflect.get(UNITS, /[a-z]*$/.exec(term)?.[0] ?? ''));
  return numbers.length >= 3 && numbers.every(Number.isFinite) ? numbers.slice(0, 3) : null;
}

/** Where one of a viewer's several models stands. */
export class Placement {
  /**
   * @param {Element} viewer its orientation and scale hold for a model that has none of its own
   * @param {Element} [extra]
   */
  constructor(viewer, extra) {
    const scale = extra?.getAttribute('scale');
    this.offset = triple(extra?.getAttribute('offset')) ?? [0, 0, 0];
    this.angles = triple(extra?.getAttribute('orientation')) ?? triple(viewer.getAttribute('orientation')) ?? [0, 0, 0];
    this.scale = triple(scale) ?? triple(`${scale} ${scale} ${scale}`) ?? triple(viewer.getAttribute('scale')) ?? [1, 1, 1];
  }

  /** A translation, a quaternion and a scale, in a row. Roll turns first, then pitch, then yaw. */
  get numbers() {
    const [[sz, cz], [sx, cx], [sy, cy]] = this.angles.map((angle) => [Math.sin(angle / 2), Math.cos(angle / 2)]);
    const rotation = [sx * cy * cz + cx * sy * sz, cx * sy * cz - sx * cy * sz, cx * cy * sz - sx * sy * cz, cx * cy * cz + sx * sy * sz];
    return Float32Array.from([...this.offset, ...rotation, ...this.scale]);
  }

  /** From the model's space to the scene's. */
  get matrix() {
    const [roll, pitch, yaw] = this.angles.map((angle) => angle / UNITS.deg);
    return new DOMMatrix().translate(...this.offset).rotate(0, yaw, 0).rotate(pitch, 0, 0).rotate(0, 0, roll).scale(...this.scale);
  }
}
