import shaders from 'vitrine:shaders';
import { load } from 'vitrine:wasm-runtime';
import { takeCanvas } from './canvas.js';

/** @typedef {{ engine: import('./engine').Engine, backend: 'wasm' | 'js' }} Loaded */

const site = new URL('.', import.meta.url).href;

/** @type {Promise<Loaded> | undefined} */
let loading;

/**
 * The engine, shared by every viewer on the page. After a failure the next call tries again.
 *
 * @returns {Promise<Loaded>}
 */
export function loadEngine() {
  loading ??= loadWasm()
    .catch(loadJavaScript)
    .catch((reason) => {
      loading = undefined;
      throw reason;
    });
  return loading;
}

/**
 * Fails without WebAssembly GC, or under a policy that forbids `eval`, which TeaVM's runtime needs.
 *
 * @returns {Promise<Loaded>}
 */
async function loadWasm() {
  // Bytes, unlike a stream, compile whatever MIME type the host gives them.
  const response = await fetch(`${site}engine.wasm`);
  const { exports } = await load(await response.arrayBuffer());
  return { engine: exports.start(site, shaders, takeCanvas), backend: 'wasm' };
}

/** @returns {Promise<Loaded>} */
async function loadJavaScript() {
  /** @type {import('./engine').EngineModule} */
  const module = await import(/* @vite-ignore */ `${site}engine.js`);
  return { engine: module.start(site, shaders, takeCanvas), backend: 'js' };
}

/** @returns {Promise<typeof import('../export.js')>} */
export function loadExporter() {
  return import(/* @vite-ignore */ `${site}export.js`);
}
