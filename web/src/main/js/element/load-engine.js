import shaders from 'vitrine:shaders';
import { load } from 'vitrine:wasm-runtime';
import { locate } from '../parts/files.js';
import { importPart, startWorker } from '../parts/parts.js';
import { takeCanvas } from './canvas.js';
import { network } from './network.js';
import { nextTask } from './next-task.js';
import { explainTraps } from './wasm-traps.js';
import { trustsWasm } from './wasm-trust.js';

/** @typedef {{ engine: import('./engine').Engine, backend: 'wasm' | 'js' }} Loaded */

/** @type {import('./engine').Parts} */
const parts = {
  startWorker,
  loadShaders: async (name) => Object.assign(shaders, (await importPart(name)).default),
  openPainter: async (name, context, onChange) =>
    (await importPart(name)).open({ ...parts, context, onChange, shader: (/** @type {string} */ file) => shaders[file] }),
};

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
  return start(exports, 'wasm');
}

/** @returns {Promise<Loaded>} */
async function loadJavaScript() {
  return start(await importPart('engine'), 'js');
}

/**
 * Code that runs for the first time is compiled as it goes. So loading the engine, starting it and opening a model are a task each.
 *
 * @type {(module: import('./engine').EngineModule, backend: Loaded['backend']) => Promise<Loaded>}
 */
async function start(module, backend) {
  await nextTask();
  return { engine: module.start(parts, shaders, takeCanvas, network), backend };
}
