// Writes into a glTF document what has been set on its materials through the element.

/** @typedef {Record<string, any>} Json */
/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {Record<string, number[] | Bytes>} Changes by the name of a value or of a map */
/** @typedef {{ changes: Changes[], materials: { features: string[] }[] }} Edits by the index of the material */

const METALLIC_ROUGHNESS = 'pbrMetallicRoughness';

/** Where glTF keeps each value and map, by the object that holds it: the material, a member of it, or an extension. */
const PLACES = {
  '': {
    Emissive: 'emissiveFactor',
    AlphaCutoff: 'alphaCutoff',
    EmissiveMap: 'emissiveTexture',
    NormalMap: 'normalTexture',
    NormalScale: 'normalTexture.scale',
    OcclusionMap: 'occlusionTexture',
    OcclusionStrength: 'occlusionTexture.strength',
  },
  KHR_materials_pbrSpecularGlossiness: {
    BaseColor: 'diffuseFactor',
    BaseColorMap: 'diffuseTexture',
    SpecularColor: 'specularFactor',
    Glossiness: 'glossinessFactor',
    SpecularGlossinessMap: 'specularGlossinessTexture',
  },
  [METALLIC_ROUGHNESS]: {
    ...factorsAndMaps('BaseColor'),
    Metallic: 'metallicFactor',
    Roughness: 'roughnessFactor',
    MetallicRoughnessMap: 'metallicRoughnessTexture',
  },
  KHR_materials_emissive_strength: { EmissiveStrength: 'emissiveStrength' },
  KHR_materials_ior: { Ior: 'ior' },
  KHR_materials_specular: factorsAndMaps('Specular', 'SpecularColor'),
  KHR_materials_anisotropy: {
    AnisotropyStrength: 'anisotropyStrength',
    AnisotropyRotation: 'anisotropyRotation',
    AnisotropyMap: 'anisotropyTexture',
  },
  KHR_materials_iridescence: {
    ...factorsAndMaps('Iridescence'),
    IridescenceIor: 'iridescenceIor',
    IridescenceThicknessMin: 'iridescenceThicknessMinimum',
    IridescenceThicknessMax: 'iridescenceThicknessMaximum',
    IridescenceThicknessMap: 'iridescenceThicknessTexture',
  },
  KHR_materials_sheen: factorsAndMaps('SheenColor', 'SheenRoughness'),
  KHR_materials_clearcoat: {
    ...factorsAndMaps('Clearcoat', 'ClearcoatRoughness'),
    ClearcoatNormalMap: 'clearcoatNormalTexture',
    ClearcoatNormalScale: 'clearcoatNormalTexture.scale',
  },
  KHR_materials_transmission: factorsAndMaps('Transmission'),
  KHR_materials_diffuse_transmission: factorsAndMaps('DiffuseTransmission', 'DiffuseTransmissionColor'),
  KHR_materials_volume: {
    ...factorsAndMaps('Thickness'),
    AttenuationDistance: 'attenuationDistance',
    AttenuationColor: 'attenuationColor',
  },
  KHR_materials_dispersion: { Dispersion: 'dispersion' },
};

/** These count on any material. What another holds shows only if the material has that feature. */
const ALWAYS = ['', METALLIC_ROUGHNESS, 'KHR_materials_emissive_strength', 'KHR_materials_ior', 'KHR_materials_specular'];

/** @type {Record<string, string>} */
const IMAGE_EXTENSIONS = { 'image/webp': 'EXT_texture_webp', 'image/avif': 'EXT_texture_avif', 'image/ktx2': 'KHR_texture_basisu' };

/** @param {string[]} names */
function factorsAndMaps(...names) {
  const entries = names.flatMap((name) => {
    const stem = name[0].toLowerCase() + name.slice(1);
    return [[name, `${stem}Factor`], [`${name}Map`, `${stem}Texture`]];
  });
  return Object.fromEntries(entries);
}

/** @param {string} extension */
const featureOf = (extension) => extension.slice('KHR_materials_'.length).replace('pbrSpecularG', 'specular_g').replace('_', '-');

/** @type {(json: Json, edits: Edits, store: (image: Bytes) => Json) => void} */
export function applyChanges(json, { changes, materials }, store) {
  changes.forEach((changed, index) => {
    const material = json.materials?.[index] ?? addDefaultMaterial(json);
    const holders = Object.entries(PLACES).filter(([name]) => ALWAYS.includes(name) || materials[index].features.includes(featureOf(name)));
    // Maps come first, since some values lie inside them.
    const ordered = Object.entries(changed).sort(([, one], [, other]) => Number(Array.isArray(one)) - Number(Array.isArray(other)));
    for (const [name, change] of ordered) {
      const [holderName, places] = holders.find(([, known]) => name in known) ?? [];
      if (holderName === undefined) continue;
      const holder = holderIn(json, material, holderName);
      const [key, inner] = places[name].split('.');
      if (!Array.isArray(change)) holder[key] = { ...holder[key], index: addTexture(json, store(change), holder[key]) };
      else if (!inner) holder[key] = change.length > 1 ? change : change[0];
      else if (holder[key]) holder[key][inner] = change[0];
      // Vitrine's zero is glTF's absence: no attenuation.
      if (holder.attenuationDistance === 0) delete holder.attenuationDistance;
    }
  });
}

/**
 * The element lists, after the file's own, the material of the primitives that have none.
 *
 * @param {Json} json
 */
function addDefaultMaterial(json) {
  const index = (json.materials ??= []).push({}) - 1;
  for (const mesh of json.meshes) {
    for (const primitive of mesh.primitives) primitive.material ??= index;
  }
  return json.materials[index];
}

/** @type {(json: Json, material: Json, name: string) => Json} */
function holderIn(json, material, name) {
  if (!name.startsWith('KHR')) return name ? (material[name] ??= {}) : material;
  declare(json, 'extensionsUsed', name);
  return ((material.extensions ??= {})[name] ??= {});
}

/**
 * The new texture is sampled as the one that it replaces was.
 *
 * @type {(json: Json, image: Json, replaced: Json | undefined) => number}
 */
function addTexture(json, image, replaced) {
  const source = (json.images ??= []).push(image) - 1;
  const sampler = json.textures?.[replaced?.index]?.sampler;
  const extension = IMAGE_EXTENSIONS[image.mimeType];
  if (extension) ['extensionsUsed', 'extensionsRequired'].forEach((list) => declare(json, list, extension));
  return (json.textures ??= []).push(extension ? { sampler, extensions: { [extension]: { source } } } : { sampler, source }) - 1;
}

/** @type {(json: Json, list: string, extension: string) => void} */
function declare(json, list, extension) {
  json[list] = [...new Set([...(json[list] ?? []), extension])];
}
