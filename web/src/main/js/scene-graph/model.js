import { Material, MaterialState, STATE } from './material.js';

/** In a variant, a primitive about which it has no say. */
const NONE = -1;

/** The materials of one model, and the variants that dress it in them. */
export class Model {
  #link;
  #materials;

  /**
   * @param {import('./link.js').Link} link
   * @param {Material[]} materials
   */
  constructor(link, materials) {
    this.#link = link;
    this.#materials = materials;
  }

  get materials() {
    return this.#materials;
  }

  /** @param {string} name */
  getMaterialByName(name) {
    return this.#materials.find((material) => material.name === name) ?? null;
  }

  /** @param {string} name */
  hasVariant(name) {
    return this.#link.variantNames.includes(name);
  }

  /** @param {string} name */
  createVariant(name) {
    if (this.hasVariant(name)) console.warn(`The variant "${name}" is there already.`);
    else this.#write(name, this.#read(name));
  }

  /** @type {(name: string, newName: string) => void} */
  updateVariantName(name, newName) {
    if (this.hasVariant(name)) this.#write(name, this.#read(name), newName);
  }

  /** @param {string} name */
  deleteVariant(name) {
    if (this.hasVariant(name)) this.#write(name, new Int32Array(), null);
  }

  /** @type {(index: number, name: string) => void} */
  setMaterialToVariant(index, name) {
    const material = this.#materials[index];
    if (!this.hasVariant(name)) console.warn(`There is no variant "${name}". Call createVariant() first.`);
    else if (!material) console.warn(`There is no material ${index}. The model has ${this.#materials.length}.`);
    else this.#assign(material, this.#openPrimitives(material, name), name);
  }

  /** @type {(index: number, materialName: string, name: string, activate?: boolean) => Material | null} */
  createMaterialInstanceForVariant(index, materialName, name, activate = true) {
    const engine = this.#link.materials;
    const source = this.#materials[index];
    const primitives = source ? this.#openPrimitives(source, name) : [];
    if (!engine || !primitives.length) return null;
    const added = engine.copy(source.index);
    const copy = new Material(new MaterialState(this.#link, added, engine.surface(added)));
    copy.name = materialName;
    copy[STATE].shareTexturesOf(source[STATE]);
    this.#materials.push(copy);
    this.#assign(copy, primitives, name);
    if (activate) engine.show(this.#read(name));
    return copy;
  }

  /**
   * The primitives that have a material, of their own or in any variant, and about which the named variant has no say yet.
   *
   * @type {(material: Material, name: string) => number[]}
   */
  #openPrimitives(material, name) {
    const uses = [this.#link.materials?.variant(NONE), ...this.#link.variantNames.map((other) => this.#read(other))];
    const variant = this.#read(name);
    return [...variant.keys()].filter((primitive) => variant[primitive] === NONE && uses.some((use) => use?.[primitive] === material.index));
  }

  /** @type {(material: Material, primitives: number[], name: string) => void} */
  #assign(material, primitives, name) {
    const variant = this.#read(name);
    for (const primitive of primitives) variant[primitive] = material.index;
    this.#write(name, variant);
  }

  /**
   * The material of each primitive in a variant. One that is not there has no say about any.
   *
   * @param {string} name
   */
  #read(name) {
    const index = this.#link.variantNames.indexOf(name);
    const materials = this.#link.materials?.variant(index) ?? new Int32Array();
    return index < 0 ? materials.fill(NONE) : materials;
  }

  /** @type {(name: string, materials: Int32Array, newName?: string | null) => void} */
  #write(name, materials, newName = name) {
    const names = this.#link.variantNames;
    this.#link.materials?.setVariant(names.includes(name) ? names.indexOf(name) : names.length, newName === null ? null : String(newName), materials);
  }
}
