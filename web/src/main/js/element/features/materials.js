import { REQUIRED, SHOWING } from '../base.js';
import { COVERAGES, finiteNumbers, indexAmong, linearColor } from '../values.js';

/** @param {string} constant */
const inLowerCase = (constant) => constant.toLowerCase().replaceAll('_', '-');

/** @type {(engine: import('../engine').Materials, index: number) => import('../../vitrine').MaterialInfo} */
function describe(engine, index) {
  const { name, coverage, doubleSided, features, maps } = engine.surface(index);
  return {
    name,
    baseColor: /** @type {[number, number, number, number]} */ (engine.value(index, 'BaseColor')),
    metallic: engine.value(index, 'Metallic')[0],
    roughness: engine.value(index, 'Roughness')[0],
    alphaMode: COVERAGES[coverage],
    doubleSided: Boolean(doubleSided),
    features: Object.keys(features).map(inLowerCase),
    maps: Object.fromEntries(Object.entries(maps).map(([map, { image }]) => [map, image])),
    index,
  };
}

/** @param {import('../engine').Preview} picture */
function asPng({ width, height, pixels }) {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return canvas.convertToBlob();
}

/**
 * The model's materials and textures, changes to them, and the files that they come from.
 *
 * @param {typeof import('../base.js').ViewerBase} Base
 */
export const Materials = (Base) => class extends Base {
  /** @param {number | string} material */
  #materialIndex(material) {
    const engine = this[REQUIRED].materials();
    const names = Array.from({ length: engine.count() }, (_, index) => (typeof material === 'string' ? engine.surface(index).name : ''));
    return indexAmong(names, material, 'material');
  }

  get materials() {
    const engine = this[SHOWING]?.materials();
    return engine ? Array.from({ length: engine.count() }, (_, index) => describe(engine, index)) : [];
  }

  get textures() {
    return (this[SHOWING]?.materials().images() ?? []).map(({ bytes, transcode, ...facts }, index) => ({
      ...facts,
      index,
      byteLength: bytes.length,
      blob: () => new Blob([bytes], { type: facts.mimeType }),
      preview: async () => (facts.mimeType === 'image/ktx2' ? asPng(await transcode()) : new Blob([bytes], { type: facts.mimeType })),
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
    const materials = this[REQUIRED].materials();
    const index = this.#materialIndex(material);
    const known = materials.setValue(index, String(name), finiteNumbers(value));
    if (!known) throw new RangeError(`A material has no value called ${name}. The names are such as BaseColor, Metallic and Roughness.`);
  }

  /**
   * @param {number | string} material
   * @param {Blob | string} image
   */
  async setMaterialTexture(material, image, map = 'BaseColorMap') {
    const viewer = this[REQUIRED];
    const modelNumber = viewer.modelNumber();
    const index = this.#materialIndex(material);
    const name = typeof image === 'string' ? image : 'name' in image ? String(image.name) : map;
    const file = typeof image === 'string' ? await viewer.download(image) : new Uint8Array(await image.arrayBuffer());
    if (viewer.modelNumber() !== modelNumber) return;
    const materials = viewer.materials();
    const replaced = materials.setMap(index, String(map), materials.newImage(name, file, null), null);
    if (!replaced) throw new RangeError(`A material has no map called ${map}. The names are such as BaseColorMap and NormalMap.`);
    await replaced;
  }

  /** @param {string} [uri] */
  async readFile(uri) {
    const model = this[REQUIRED].model();
    const file = model.file();
    await model.downloaded();
    return new Blob([uri === undefined ? file : await model.read(String(uri))]);
  }
};
