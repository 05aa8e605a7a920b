// model-viewer's getters give objects that print what they hold now, so a page changes a field and hands the object back.

/** @param {import('../vitrine').Point} point */
export function liveVector({ x, y, z }) {
  return {
    x,
    y,
    z,
    toString() {
      return `${this.x}m ${this.y}m ${this.z}m`;
    },
  };
}

/** @param {{ theta: number, phi: number, radius: number }} orbit */
export function liveOrbit({ theta, phi, radius }) {
  return {
    theta,
    phi,
    radius,
    toString() {
      return `${this.theta}rad ${this.phi}rad ${this.radius}m`;
    },
  };
}

/** @param {{ u: number, v: number }} place */
export function liveTexCoord({ u, v }) {
  return {
    u,
    v,
    toString() {
      return `${this.u} ${this.v}`;
    },
  };
}
