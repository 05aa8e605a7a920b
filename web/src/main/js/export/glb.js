// Packs a model's files into one GLB without decoding any of them. It is a download of its own, fetched on first use.
import { applyChanges } from './materials.js';

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {Record<string, any>} Json */

const GLB = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const MESHOPT = ['EXT_meshopt_compression', 'KHR_meshopt_compression'];
const SIGNATURES = {
  'image/png': /^.PNG/,
  'image/jpeg': /^\xff\xd8/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/ktx2': /^.KTX/,
  'image/avif': /^.{4}ftyp/s,
};

/** @param {number} length */
const paddingOf = (length) => -length & 3;

/** The one buffer of a GLB, as it grows. */
class BinaryChunk {
  /** @type {Bytes[]} */
  parts = [];

  length = 0;

  /**
   * @param {Bytes} bytes
   * @returns {number} where they start
   */
  append(bytes) {
    const start = this.length;
    this.parts.push(bytes, new Uint8Array(paddingOf(bytes.length)));
    this.length += bytes.length + paddingOf(bytes.length);
    return start;
  }
}

/**
 * @param {Bytes} file a GLB, or glTF text
 * @param {import('./materials.js').Edits} edits
 * @param {(uri: string) => Promise<Bytes>} read
 */
export async function packGlb(file, edits, read) {
  const { json, binary } = unpack(file);
  const chunk = new BinaryChunk();
  await packBuffers(json, binary, read, chunk);
  await packImages(json, read, chunk);
  applyChanges(json, edits, (bytes) => ({ mimeType: mimeTypeOf(bytes), bufferView: addView(json, chunk, bytes) }));
  if (chunk.length > 0) json.buffers[0].byteLength = chunk.length;
  else delete json.buffers;

  const text = new TextEncoder().encode(JSON.stringify(json));
  const textLength = text.length + paddingOf(text.length);
  const tail = chunk.length > 0 ? [Uint32Array.of(chunk.length, BINARY_CHUNK), ...chunk.parts] : [];
  const body = new Blob([Uint32Array.of(textLength, JSON_CHUNK), text, ' '.repeat(paddingOf(text.length)), ...tail]);
  return new Blob([Uint32Array.of(GLB, 2, 12 + body.size), body], { type: 'model/gltf-binary' });
}

/**
 * The engine has read this file already, so it is sound, though perhaps badly padded.
 *
 * @param {Bytes} file
 * @returns {{ json: Json, binary?: Bytes }}
 */
function unpack(file) {
  const words = new DataView(file.buffer, file.byteOffset, file.length);
  const word = (/** @type {number} */ at) => (at + 4 <= file.length ? words.getUint32(at, true) : 0);
  if (word(0) !== GLB) return { json: parse(file) };
  const json = parse(file.subarray(20, 20 + word(12)));
  for (let at = 20 + word(12); at < file.length; at += 8 + word(at)) {
    const start = [at, at + paddingOf(at)].find((candidate) => word(candidate + 4) === BINARY_CHUNK);
    if (start) return { json, binary: file.subarray(start + 8, start + 8 + word(start)) };
  }
  return { json };
}

/** @param {Bytes} bytes */
function parse(bytes) {
  const encoding = bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return JSON.parse(text.slice(0, text.lastIndexOf('}') + 1));
}

/** @type {(json: Json, binary: Bytes | undefined, read: (uri: string) => Promise<Bytes>, chunk: BinaryChunk) => Promise<void>} */
async function packBuffers(json, binary, read, chunk) {
  /** @type {Json[]} */
  const views = (json.bufferViews ?? []).flatMap((/** @type {Json} */ view) => [view, ...MESHOPT.map((name) => view.extensions?.[name])]);
  const ranges = views.filter(Boolean);
  const used = new Set(ranges.map((range) => range.buffer));
  const packed = [{}];
  const moves = [];
  for (const [index, buffer] of (json.buffers ?? []).entries()) {
    if (!used.has(index)) continue;
    // A meshopt fallback only stands for what the decoder makes, and stays a buffer without bytes.
    const fallback = MESHOPT.some((name) => buffer.extensions?.[name]?.fallback);
    const bytes = buffer.uri ? await read(buffer.uri) : index === 0 && !fallback ? binary : undefined;
    moves[index] = bytes ? { buffer: 0, offset: chunk.append(bytes) } : { buffer: packed.push(buffer) - 1, offset: 0 };
  }
  for (const range of ranges) {
    const move = moves[range.buffer];
    if (move) Object.assign(range, { buffer: move.buffer, byteOffset: (range.byteOffset ?? 0) + move.offset });
  }
  json.buffers = packed;
}

/** @type {(json: Json, read: (uri: string) => Promise<Bytes>, chunk: BinaryChunk) => Promise<void>} */
async function packImages(json, read, chunk) {
  /** @type {Json[]} */
  const linked = (json.images ?? []).filter((/** @type {Json} */ image) => image.uri);
  // An image that cannot be had was warned of on loading, and keeps its URI.
  const files = await Promise.all(linked.map((image) => read(image.uri).catch(() => undefined)));
  const viewOfUri = new Map();
  for (const [index, image] of linked.entries()) {
    const bytes = files[index];
    if (!bytes) continue;
    if (!viewOfUri.has(image.uri)) viewOfUri.set(image.uri, addView(json, chunk, bytes));
    image.mimeType = mimeTypeOf(bytes, image.mimeType);
    image.bufferView = viewOfUri.get(image.uri);
    delete image.uri;
  }
}

/** @type {(json: Json, chunk: BinaryChunk, bytes: Bytes) => number} */
function addView(json, chunk, bytes) {
  return (json.bufferViews ??= []).push({ buffer: 0, byteOffset: chunk.append(bytes), byteLength: bytes.length }) - 1;
}

/** @param {Bytes} image */
function mimeTypeOf(image, fallback = 'image/png') {
  const head = String.fromCharCode(...image.subarray(0, 12));
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(head))?.[0] ?? fallback;
}
