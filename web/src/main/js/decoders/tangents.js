// MikkTSpace works on separate corners, so a mesh is taken apart for it and welded again afterwards.
import { ARRAYS, compile, indexArray, loadScript, serve } from './serve.js';

/** @typedef {{ data: Uint8Array, stride: number, count: number, components: number, type: keyof typeof ARRAYS, normalized: 0|1 }} Stream */
/** @typedef {{ topology: string, indices?: Stream, streams: Stream[] }} Job */
/** @typedef {(positions: Float32Array, normals: Float32Array, uvs: Float32Array) => Float32Array} Generate */

const UNITS = { BYTE: 127, UNSIGNED_BYTE: 255, SHORT: 32767, UNSIGNED_SHORT: 65535, UNSIGNED_INT: 2 ** 32, FLOAT: 1 };

/**
 * @param {string} folder
 * @returns {Promise<Generate>}
 */
async function load(folder) {
  const module = compile(`${folder}mikktspace/mikktspace.wasm`);
  const exports = {};
  Object.assign(self, { mikktspaceExports: exports });
  const bindings = loadScript(`${folder}mikktspace/bindings.js`, 'mikktspace');
  const instance = await WebAssembly.instantiate(await module, { './mikktspace_module_bg.js': bindings });
  Object.assign(exports, instance.exports);
  return bindings.generateTangents;
}

/** @param {Stream} stream */
const numbers = ({ data, type }) => new ARRAYS[type](/** @type {ArrayBuffer} */ (data.buffer));

/**
 * The vertex at each corner of each triangle that has an area. The others draw nothing, and slow MikkTSpace down badly.
 * @param {Job} job
 */
function listCorners({ topology, indices, streams: [positions] }) {
  const order = indices ? numbers(indices) : new Uint32Array(positions.count).map((_, i) => i);
  const xyz = numbers(positions);
  const step = positions.stride / xyz.BYTES_PER_ELEMENT;
  /** @type {(a: number, b: number) => boolean} */
  const meet = (a, b) =>
    xyz[a * step] === xyz[b * step] && xyz[a * step + 1] === xyz[b * step + 1] && xyz[a * step + 2] === xyz[b * step + 2];
  const count = topology === 'TRIANGLES' ? Math.floor(order.length / 3) : order.length - 2;
  const corners = new Uint32Array(count * 3);
  let [front, back] = [0, corners.length];
  for (let i = 0; i < count; i++) {
    const first = topology === 'TRIANGLES' ? i * 3 : i;
    const swap = topology === 'TRIANGLE_STRIP' ? i % 2 : 0;
    const a = order[topology === 'TRIANGLE_FAN' ? 0 : first];
    const b = order[first + 1 + swap];
    const c = order[first + 2 - swap];
    const at = meet(a, b) || meet(b, c) || meet(c, a) ? (back -= 3) : (front += 3) - 3;
    corners[at] = a;
    corners[at + 1] = b;
    corners[at + 2] = c;
  }
  // Those without an area stay in the mesh, at its end: a morph target may open them.
  return { corners, withArea: corners.subarray(0, front) };
}

/** @type {(stream: Stream, corners: Uint32Array) => Float32Array} */
function unweld(stream, corners) {
  const { components, type, normalized } = stream;
  const source = numbers(stream);
  const step = stream.stride / source.BYTES_PER_ELEMENT;
  const scale = normalized ? 1 / UNITS[type] : 1;
  const values = new Float32Array(corners.length * components);
  for (let corner = 0, to = 0; corner < corners.length; corner++) {
    for (let c = 0; c < components; c++) values[to++] = source[corners[corner] * step + c] * scale || 0;
  }
  return values;
}

/**
 * Gives each vertex its corners' tangent, adding a copy of the vertex for each further one. Rewrites the corners.
 * @param {Uint32Array} corners
 * @param {Float32Array} perCorner
 * @param {number} vertices
 */
function weld(corners, perCorner, vertices) {
  const capacity = vertices + corners.length;
  const cornerOf = new Int32Array(capacity).fill(-1);
  const nextCopy = new Uint32Array(capacity);
  /** @type {number[]} */
  const copied = [];
  /** @type {(a: number, b: number) => boolean} */
  const same = (a, b) =>
    perCorner[a] === perCorner[b] && perCorner[a + 1] === perCorner[b + 1] && perCorner[a + 2] === perCorner[b + 2] &&
    perCorner[a + 3] === perCorner[b + 3];
  for (let corner = 0; corner < corners.length; corner++) {
    let vertex = corners[corner];
    while (cornerOf[vertex] >= 0 && !same(cornerOf[vertex] * 4, corner * 4)) {
      vertex = nextCopy[vertex] ||= vertices + copied.push(corners[corner]) - 1;
    }
    cornerOf[vertex] = corner;
    corners[corner] = vertex;
  }
  const tangents = new Float32Array((vertices + copied.length) * 4);
  for (let to = 0; to < tangents.length; to += 4) {
    const from = cornerOf[to / 4] * 4;
    const known = from >= 0 && Math.abs(perCorner[from]) + Math.abs(perCorner[from + 1]) + Math.abs(perCorner[from + 2]) > 0;
    for (let c = 0; c < 3; c++) tangents[to + c] = known ? perCorner[from + c] : Number(c === 0);
    // glTF's v runs down the image, and MikkTSpace's up.
    tangents[to + 3] = known ? -perCorner[from + 3] : 1;
  }
  return { tangents, copied };
}

/**
 * The stream followed by the copied vertices, each padded to a multiple of four bytes.
 * @param {Stream} stream
 * @param {number[]} copied
 */
function extend({ data, stride, count, components, type }, copied) {
  const size = components * ARRAYS[type].BYTES_PER_ELEMENT;
  const padded = (size + 3) & ~3;
  const bytes = new Uint8Array((count + copied.length) * padded);
  if (stride === padded) bytes.set(data);
  for (let vertex = stride === padded ? count : 0; vertex < count + copied.length; vertex++) {
    const from = (vertex < count ? vertex : copied[vertex - count]) * stride;
    for (let i = 0; i < size; i++) bytes[vertex * padded + i] = data[from + i];
  }
  return bytes;
}

serve(load, (generate, /** @type {Job} */ job) => {
  const { corners, withArea } = listCorners(job);
  const [positions, normals, uvs] = job.streams.slice(0, 3).map((stream) => unweld(stream, withArea));
  const perCorner = withArea.length ? generate(positions, normals, uvs) : new Float32Array();
  const { tangents, copied } = weld(withArea, perCorner, job.streams[0].count);
  if (!copied.length) return { tangents };
  const triangles = new (indexArray(tangents.length / 4))(corners);
  return { tangents, triangles, indexSize: triangles.BYTES_PER_ELEMENT, streams: job.streams.map((stream) => extend(stream, copied)) };
});
