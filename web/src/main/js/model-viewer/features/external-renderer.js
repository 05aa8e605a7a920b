import { CONNECTION, SEND, SHELL } from '../../element/base.js';

/** @typedef {import('../../model-viewer').ExternalRenderer} Renderer */

/** Half of the angle that a model is framed in. */
const FRAMING_RADIANS = Math.PI / 12;

/** The near and far planes, in distances to the target. */
const NEAR = 0.01;
const FAR = 20;

/**
 * Lends the camera, its controls and the hotspots to a page that draws for itself, in the slot `canvas`.
 * The engine is given an invisible model of the same size to frame.
 *
 * @param {import('../shared').Shared} Base
 */
export const ExternalRenderer = (Base) => class extends Base {
  /** @type {Renderer | null} */
  #renderer = null;

  #sources = 0;
  #size = '';

  constructor() {
    super();
    this.addEventListener('render', () => this.#renderer && this.#draw(this.#renderer));
  }

  /** @param {Renderer} renderer */
  registerRenderer(renderer) {
    this.#renderer = renderer;
    this.#size = '';
    if (this.src) this.#load(renderer);
  }

  unregisterRenderer() {
    this.#renderer = null;
    this.#sources++;
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name !== 'src' || value === before) return;
    this.#sources++;
    if (value && this.#renderer) this.#load(this.#renderer);
  }

  /** @param {Renderer} renderer */
  async #load(renderer) {
    const source = ++this.#sources;
    this[CONNECTION].open({ url: null });
    try {
      const framing = await renderer.load((totalProgress) => source === this.#sources && this[SEND]('progress', { totalProgress }));
      if (source === this.#sources) this[CONNECTION].open({ entries: [['stand-in.gltf', standIn(framing)]] });
    } catch (fault) {
      if (source === this.#sources) this[SHELL].announce('error', { code: 'invalid-model', message: `The page's renderer could not load the model. ${fault}` });
    }
  }

  /** @param {Renderer} renderer */
  #draw(renderer) {
    const [width, height] = [this.clientWidth, this.clientHeight].map((side) => Math.round(side * devicePixelRatio));
    if (this.#size !== `${width} ${height}`) renderer.resize(width, height);
    this.#size = `${width} ${height}`;
    const { theta, phi, radius } = this.getCameraOrbit();
    renderer.render({
      viewMatrix: pose(theta - this.turntableRotation, phi, radius, this.getCameraTarget()),
      projectionMatrix: perspective((this.getFieldOfView() * Math.PI) / 180, width / height, NEAR * radius, FAR * radius),
    });
  }
};

/**
 * Four clear points that span the framed sphere, as far across as the aspect says.
 *
 * @param {{ framedRadius: number, fieldOfViewAspect: number }} framing
 */
function standIn({ framedRadius, fieldOfViewAspect }) {
  if (!(framedRadius > 0)) throw new RangeError('load() must give a framedRadius above 0.');
  const [x, y] = new Float32Array([framedRadius * Math.min((fieldOfViewAspect || 1) / Math.cos(FRAMING_RADIANS), 1), framedRadius]);
  const bytes = new Uint8Array(new Float32Array([-x, 0, 0, x, 0, 0, 0, -y, 0, 0, y, 0]).buffer);
  const gltf = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ mode: WebGL2RenderingContext.POINTS, attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ alphaMode: 'MASK', pbrMetallicRoughness: { baseColorFactor: [0, 0, 0, 0] } }],
    accessors: [{ bufferView: 0, componentType: WebGL2RenderingContext.FLOAT, type: 'VEC3', count: 4, min: [-x, -y, 0], max: [x, y, 0] }],
    bufferViews: [{ buffer: 0, byteLength: bytes.length }],
    buffers: [{ byteLength: bytes.length, uri: `data:;base64,${btoa(String.fromCharCode(...bytes))}` }],
  };
  return new Blob([JSON.stringify(gltf)]);
}

/**
 * From the camera's space to the model's, by columns. model-viewer calls this the view matrix.
 *
 * @type {(theta: number, phi: number, radius: number, target: import('../../vitrine').Point) => number[]}
 */
function pose(theta, phi, radius, { x, y, z }) {
  const right = [Math.cos(theta), 0, -Math.sin(theta)];
  const up = [-Math.cos(phi) * Math.sin(theta), Math.sin(phi), -Math.cos(phi) * Math.cos(theta)];
  const back = [Math.sin(phi) * Math.sin(theta), Math.cos(phi), Math.sin(phi) * Math.cos(theta)];
  return [...right, 0, ...up, 0, ...back, 0, x + radius * back[0], y + radius * back[1], z + radius * back[2], 1];
}

/** @type {(fieldOfView: number, aspect: number, near: number, far: number) => number[]} */
function perspective(fieldOfView, aspect, near, far) {
  const focal = 1 / Math.tan(fieldOfView / 2);
  return [focal / aspect, 0, 0, 0, 0, focal, 0, 0, 0, 0, (near + far) / (near - far), -1, 0, 0, (2 * near * far) / (near - far), 0];
}
