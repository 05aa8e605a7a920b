import movedFiles from 'vitrine:moved-files';
import shaders from 'vitrine:shaders';
import { load } from 'vitrine:wasm-runtime';
import { takeCanvas } from './canvas.js';
import { explainTraps } from './wasm-traps.js';
import { trustsWasm } from './wasm-trust.js';

/** @typedef {{ engine: import('./engine').Engine, backend: 'wasm' | 'js' }} Loaded */

const site = new URL(/* @vite-ignore */ '.', import.meta.url).href;

/** From where a file would be beside this one to where a bundler has put it. */
const moved = Object.fromEntries(Object.entries(movedFiles).map(([name, url]) => [site + name, url]));

/** @param {string} name */
const locate = (name) => moved[site + name] ?? site + name;

/** @type {Promise<Loaded> | undefined} */
let loading;

/**
 * The engine, shared by every viewer on the page. After a failure the next call tries again.
 *
 * @returns {Promise<Loaded>}
 */
export function loadEngine() {
  loading ??= (trustsWasm() ? loadWasm().catch(loadJavaScript) : loadJavaScript()).catch((reason) => {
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
  const response = await fetch(locate('engine.wasm'));
  const { exports } = await load(await response.arrayBuffer(), { installImports: explainTraps });
  return { engine: exports.start(site, shaders, moved, takeCanvas), backend: 'wasm' };
}

/** @returns {Promise<Loaded>} */
async function loadJavaScript() {
  /** @type {import('./engine').EngineModule} */
  const module = await import(/* @vite-ignore */ locate('engine.js'));
  return { engine: module.start(site, shaders, moved, takeCanvas), backend: 'js' };
}

/** @type {(file: Uint8Array) => Promise<Blob>} */
export async function previewKtx2(file) {
  /** @type {typeof import('../ktx2-preview.js')} */
  const { preview } = await loadModule('ktx2-preview.js');
  return preview(file, locate('decoders/basis.js'), { folder: `${site}decoders/`, moved });
}

/**
 * A part that is fetched on first use.
 *
 * @param {string} name
 */
export function loadModule(name) {
  return import(/* @vite-ignore */ locate(name)).catch(() => Promise.reject(unavailable(name)));
}

/** @param {string} name */
export function unavailable(name) {
  const message = `Vitrine's ${name} could not be loaded. Check the connection, and that it is beside vitrine.js.`;
  return Object.assign(new Error(message), { code: 'engine-unavailable', line: 0, column: 0, sourceLine: '', library: null });
}
