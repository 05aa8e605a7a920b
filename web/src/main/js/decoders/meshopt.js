import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { loadScript, serve } from './serve.js';

/** @typedef {{ data: Uint8Array, count: number, stride: number, mode: string, filter: string }} Job */

// Upstream starts compiling on import, so a refusal must be caught now: by the first job it would be an uncaught error in the page.
const compiled = MeshoptDecoder.supported && MeshoptDecoder.ready.then(() => true, () => false);

/**
 * The WebAssembly decoder, or upstream's slower reference decoder where that is refused.
 * @param {string} folder
 * @returns {Promise<typeof MeshoptDecoder>}
 */
async function load(folder) {
  return (await compiled) ? MeshoptDecoder : loadScript(`${folder}meshopt/reference.js`, 'reference').MeshoptDecoder;
}

serve(load, (decoder, /** @type {Job} */ { data, count, stride, mode, filter }) => {
  const decoded = new Uint8Array(count * stride);
  decoder.decodeGltfBuffer(decoded, count, stride, data, mode, filter);
  return { data: decoded };
});
