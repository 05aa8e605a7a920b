import { COVERAGES, finiteNumbers, linearColor } from '../element/values.js';
import { asWritten } from './link.js';
import { COPY, TextureInfo } from './texture.js';

/** @typedef {import('./link.js').Link} Link */
/** @typedef {Record<string, [engineName: string, feature?: string]>} Table each member, and the feature that setting it turns on */

/** @type {Table} */
const PBR_VALUES = { baseColorFactor: ['BaseColor'], metallicFactor: ['Metallic'], roughnessFactor: ['Roughness'] };

/** @type {Table} */
const PBR_MAPS = { baseColorTexture: ['BaseColorMap'], metallicRoughnessTexture: ['MetallicRoughnessMap'] };

/** @type {Table} */
const VALUES = {
  emissiveFactor: ['Emissive'],
  emissiveStrength: ['EmissiveStrength'],
  ior: ['Ior'],
  clearcoatFactor: ['Clearcoat', 'CLEARCOAT'],
  clearcoatRoughnessFactor: ['ClearcoatRoughness'],
  clearcoatNormalScale: ['ClearcoatNormalScale'],
  sheenColorFactor: ['SheenColor', 'SHEEN'],
  sheenRoughnessFactor: ['SheenRoughness'],
  transmissionFactor: ['Transmission', 'TRANSMISSION'],
  thicknessFactor: ['Thickness', 'VOLUME'],
  attenuationColor: ['AttenuationColor'],
  specularFactor: ['Specular', 'SPECULAR'],
  specularColorFactor: ['SpecularColor', 'SPECULAR'],
  iridescenceFactor: ['Iridescence', 'IRIDESCENCE'],
  iridescenceIor: ['IridescenceIor'],
  iridescenceThicknessMinimum: ['IridescenceThicknessMin'],
  iridescenceThicknessMaximum: ['IridescenceThicknessMax'],
  anisotropyStrength: ['AnisotropyStrength', 'ANISOTROPY'],
  anisotropyRotation: ['AnisotropyRotation'],
};

/** @type {Table} */
const MAPS = {
  normalTexture: ['NormalMap'],
  occlusionTexture: ['OcclusionMap'],
  emissiveTexture: ['EmissiveMap'],
  clearcoatTexture: ['ClearcoatMap', 'CLEARCOAT'],
  clearcoatRoughnessTexture: ['ClearcoatRoughnessMap', 'CLEARCOAT'],
  clearcoatNormalTexture: ['ClearcoatNormalMap', 'CLEARCOAT'],
  sheenColorTexture: ['SheenColorMap', 'SHEEN'],
  sheenRoughnessTexture: ['SheenRoughnessMap', 'SHEEN'],
  transmissionTexture: ['TransmissionMap', 'TRANSMISSION'],
  thicknessTexture: ['ThicknessMap', 'VOLUME'],
  specularTexture: ['SpecularMap', 'SPECULAR'],
  specularColorTexture: ['SpecularColorMap', 'SPECULAR'],
  iridescenceTexture: ['IridescenceMap', 'IRIDESCENCE'],
  iridescenceThicknessTexture: ['IridescenceThicknessMap', 'IRIDESCENCE'],
  anisotropyTexture: ['AnisotropyMap', 'ANISOTROPY'],
};

const FEATURE_OF_MAP = new Map(Object.values(MAPS).map(([map, feature]) => [map, feature]));
const DEFAULT_ALPHA_CUTOFF = 0.5;

export const STATE = Symbol('state');

/** One material in the engine, by the engine's names. */
export class MaterialState {
  /** @type {Map<string, TextureInfo>} */
  #maps = new Map();

  /** @type {Map<string, number[]>} */
  #lastRead = new Map();

  /**
   * @param {Link} link
   * @param {number} index
   * @param {import('../element/engine').Surface} surface
   */
  constructor(link, index, surface) {
    this.link = link;
    this.index = index;
    this.surface = surface;
  }

  /** @param {string} name */
  get(name) {
    const numbers = this.link.materials?.value(this.index, name).map(asWritten) ?? this.#lastRead.get(name);
    if (!numbers) throw new Error(`The material "${this.surface.name}" belongs to a model that is no longer on show. Read viewer.model again.`);
    this.#lastRead.set(name, numbers);
    return [...numbers];
  }

  /**
   * A colour may be CSS, or a number such as 0xff8800. Alpha that is not given stays.
   *
   * @type {(name: string, value: number | string | number[], feature?: string) => void}
   */
  set(name, value, feature) {
    const { materials } = this.link;
    if (!materials) return;
    const before = this.get(name);
    const css = typeof value === 'number' ? `#${value.toString(16).padStart(6, '0')}` : value;
    materials.setValue(this.index, name, finiteNumbers(before.length > 1 && typeof css === 'string' ? linearColor(css) : /** @type {number} */ (value)));
    if (String(this.get(name)) !== String(before)) this.enable(feature);
  }

  /** @param {Partial<import('../element/engine').Surface>} traits */
  restyle(traits) {
    this.surface = { ...this.surface, ...traits };
    this.link.materials?.setSurface(this.index, this.surface);
  }

  /**
   * An unlit material has no lobes, and one of specular-glossiness has its own reflectance.
   *
   * @param {string | undefined} feature
   */
  enable(feature) {
    const { features } = this.surface;
    if (!feature || features[feature] || features.UNLIT || (feature === 'SPECULAR' && features.SPECULAR_GLOSSINESS)) return;
    this.restyle({ features: { ...features, [feature]: 1 } });
  }

  /** @type {(map: string, texture?: import('./texture.js').Texture) => TextureInfo} */
  map(map, texture) {
    const place = { link: this.link, material: this.index, map, onSet: () => this.enable(FEATURE_OF_MAP.get(map)) };
    const info = this.#maps.get(map) ?? new TextureInfo(place, this.surface.maps[map], texture);
    this.#maps.set(map, info);
    return info;
  }

  /** @param {MaterialState} source */
  shareTexturesOf(source) {
    source.#maps.forEach((info, map) => this.map(map)[COPY](info));
  }
}

class PBRMetallicRoughness {
  /** @type {MaterialState} */
  [STATE];

  /** @param {MaterialState} state */
  constructor(state) {
    this[STATE] = state;
  }
}

/** model-viewer's material. The tables above give it the rest of its members. */
export class Material {
  /** @type {MaterialState} */
  [STATE];

  /** @param {MaterialState} state */
  constructor(state) {
    this[STATE] = state;
    this.pbrMetallicRoughness = new PBRMetallicRoughness(state);
  }

  get index() {
    return this[STATE].index;
  }

  get name() {
    return this[STATE].surface.name;
  }

  set name(name) {
    this[STATE].restyle({ name: String(name) });
  }

  /** The materials of all variants load with the model. */
  get isLoaded() {
    return true;
  }

  async ensureLoaded() {}

  get isActive() {
    return this[STATE].link.materials?.shown().includes(this.index) ?? false;
  }

  /** @param {string} name */
  hasVariant(name) {
    const { materials, variantNames } = this[STATE].link;
    return variantNames.includes(name) && Boolean(materials?.variant(variantNames.indexOf(name)).includes(this.index));
  }

  getDoubleSided() {
    return Boolean(this[STATE].surface.doubleSided);
  }

  /** @param {boolean} doubleSided */
  setDoubleSided(doubleSided) {
    this[STATE].restyle({ doubleSided: doubleSided ? 1 : undefined });
  }

  getAlphaMode() {
    return COVERAGES[this[STATE].surface.coverage].toUpperCase();
  }

  /** @param {string} mode */
  setAlphaMode(mode) {
    this[STATE].restyle({ coverage: Math.max(COVERAGES.findIndex((coverage) => coverage.toUpperCase() === mode), 0) });
    if (mode === 'MASK') this[STATE].set('AlphaCutoff', DEFAULT_ALPHA_CUTOFF);
  }

  getAlphaCutoff() {
    return this.getAlphaMode() === 'MASK' ? this[STATE].get('AlphaCutoff')[0] : 0;
  }

  /**
   * As in model-viewer, a material that is not blended is masked just when its cutoff is above zero.
   *
   * @param {number} cutoff
   */
  setAlphaCutoff(cutoff) {
    if (this.getAlphaMode() === 'BLEND') return;
    this[STATE].set('AlphaCutoff', cutoff);
    this[STATE].restyle({ coverage: COVERAGES.indexOf(cutoff > 0 ? 'mask' : 'opaque') });
  }

  /** The engine writes an infinite distance as zero. */
  get attenuationDistance() {
    return this[STATE].get('AttenuationDistance')[0] || Infinity;
  }

  /** @param {number} distance */
  setAttenuationDistance(distance) {
    this[STATE].set('AttenuationDistance', distance === Infinity ? 0 : distance);
  }
}

/** @type {(prototype: object, values: Table, maps: Table) => void} */
function addMembers(prototype, values, maps) {
  /** @type {(name: string, read: (state: MaterialState) => unknown) => void} */
  const addGetter = (name, read) => Object.defineProperty(prototype, name, { get() { return read(this[STATE]); } });
  for (const [name, [map]] of Object.entries(maps)) addGetter(name, (state) => state.map(map));
  for (const [name, [value, feature]] of Object.entries(values)) {
    addGetter(name, (state) => {
      const numbers = state.get(value);
      return numbers.length > 1 ? numbers : numbers[0];
    });
    /** @type {(this: Material, given: number) => void} */
    const setter = function (given) {
      this[STATE].set(value, given, feature);
    };
    Reflect.set(prototype, `set${name[0].toUpperCase()}${name.slice(1)}`, setter);
  }
}

addMembers(PBRMetallicRoughness.prototype, PBR_VALUES, PBR_MAPS);
addMembers(Material.prototype, VALUES, MAPS);
