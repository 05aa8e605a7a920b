import { ARRAYS, Damaged, indexArray, loadScript, serve, startEmscripten } from './serve.js';

/** @typedef {{ id: number, type: keyof typeof ARRAYS, components: number }} Attribute */

const DATA_TYPES = {
  BYTE: 'DT_INT8',
  UNSIGNED_BYTE: 'DT_UINT8',
  SHORT: 'DT_INT16',
  UNSIGNED_SHORT: 'DT_UINT16',
  UNSIGNED_INT: 'DT_UINT32',
  FLOAT: 'DT_FLOAT32',
};

/** @param {string} folder */
const load = (folder) =>
  startEmscripten(`${folder}draco/draco_wasm_wrapper.js`, 'DracoDecoderModule', `${folder}draco/draco_decoder.wasm`)
    .catch(() => loadScript(`${folder}draco/draco_decoder.js`, 'DracoDecoderModule')());

/**
 * Lets Draco write into its own memory, and copies the bytes out.
 * @param {any} draco
 * @param {number} length
 * @param {(pointer: number) => boolean} write
 * @returns {ArrayBuffer}
 */
function copyOut(draco, length, write) {
  const pointer = draco._malloc(length);
  try {
    if (!pointer || !write(pointer)) throw new Damaged('its Draco data does not match its accessors');
    return draco.HEAPU8.slice(pointer, pointer + length).buffer;
  } finally {
    draco._free(pointer);
  }
}

/** @type {(draco: any, decoder: any, mesh: any, wanted: Attribute) => Uint8Array} */
function readAttribute(draco, decoder, mesh, { id, type, components }) {
  const attribute = decoder.GetAttributeByUniqueId(mesh, id);
  if (!draco.getPointer(attribute)) throw new Damaged(`its Draco data has no attribute ${id}`);
  const length = mesh.num_points() * components * ARRAYS[type].BYTES_PER_ELEMENT;
  const dataType = draco[DATA_TYPES[type]];
  return new Uint8Array(copyOut(draco, length, (to) => decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, dataType, length, to)));
}

/** @type {(draco: any, decoder: any, mesh: any) => Uint16Array | Uint32Array} */
function readTriangles(draco, decoder, mesh) {
  const Indices = indexArray(mesh.num_points());
  const length = mesh.num_faces() * 3 * Indices.BYTES_PER_ELEMENT;
  const method = Indices === Uint16Array ? 'GetTrianglesUInt16Array' : 'GetTrianglesUInt32Array';
  return new Indices(copyOut(draco, length, (to) => decoder[method](mesh, length, to)));
}

/** @type {(draco: any, job: { data: Uint8Array, attributes?: Attribute[] }) => import('./serve.js').Result} */
function decode(draco, { data, attributes = [] }) {
  const decoder = new draco.Decoder();
  const source = new Int8Array(data.buffer);
  const isCloud = decoder.GetEncodedGeometryType(source) === draco.POINT_CLOUD;
  const mesh = isCloud ? new draco.PointCloud() : new draco.Mesh();
  try {
    const status = decoder[isCloud ? 'DecodeArrayToPointCloud' : 'DecodeArrayToMesh'](source, source.length, mesh);
    if (!status.ok()) throw new Damaged('its Draco data is damaged, or of a kind that glTF does not allow');
    const triangles = isCloud ? undefined : readTriangles(draco, decoder, mesh);
    return {
      attributes: attributes.map((wanted) => readAttribute(draco, decoder, mesh, wanted)),
      triangles,
      indexSize: triangles?.BYTES_PER_ELEMENT,
    };
  } finally {
    draco.destroy(mesh);
    draco.destroy(decoder);
  }
}

serve(load, decode);
