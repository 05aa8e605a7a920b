// What every decoder's worker shares. The page first sends { folder, moved }, then one { id, job } for each piece of work.

import { buffersIn } from '../parts/messages.js';

/** @type {Record<string, string>} The new URLs of files that a bundler has moved out of the folder. */
let moved = {};

/** A fault in a job's data. Its message is a phrase for a person. */
export class Damaged extends Error {}

/** The typed array of each component type, by its name in Java. */
export const ARRAYS = {
  BYTE: Int8Array,
  UNSIGNED_BYTE: Uint8Array,
  SHORT: Int16Array,
  UNSIGNED_SHORT: Uint16Array,
  UNSIGNED_INT: Uint32Array,
  FLOAT: Float32Array,
};

/** @typedef {Record<string, ArrayBufferView | ArrayBufferView[] | number | boolean | undefined>} Result */

/**
 * The narrowest index type for so many vertices. WebGL 2 reserves a type's largest value.
 * @param {number} vertices
 */
export const indexArray = (vertices) => (vertices <= 0xffff ? Uint16Array : Uint32Array);

/**
 * Runs an upstream script, and returns the global that it defines.
 * @param {string} url
 * @param {string} name
 * @returns {any}
 */
export function loadScript(url, name) {
  const scope = /** @type {any} */ (self);
  scope.importScripts(moved[url] ?? url);
  return scope[name];
}

/**
 * Compiles a module, whatever media type its host gives it.
 * @param {string} url
 */
export async function compile(url) {
  const response = await fetch(moved[url] ?? url);
  return response.headers.get('content-type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Starts an Emscripten build, downloading its script and its module side by side.
 * @param {string} script
 * @param {string} name
 * @param {string} wasm
 * @returns {Promise<any>}
 */
export function startEmscripten(script, name, wasm) {
  return new Promise((resolve, reject) => {
    const module = compile(wasm);
    module.catch(reject);
    /** @type {(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => object} */
    const instantiateWasm = (imports, done) => {
      module.then((compiled) => WebAssembly.instantiate(compiled, imports)).then(done).catch(reject);
      return {};
    };
    loadScript(script, name)({ instantiateWasm }).then(resolve, reject);
  });
}

/**
 * Answers the page's messages.
 * @template Decoder, Job
 * @param {(folder: string) => Promise<Decoder>} load
 * @param {(decoder: Decoder, job: Job) => Result} decode
 */
export function serve(load, decode) {
  /** @type {Promise<Decoder>} */
  let ready;
  let folder = '';
  let turn = Promise.resolve();

  /** @type {(id: number, job: Job) => Promise<void>} */
  const answer = async (id, job) => {
    const decoder = await ready;
    try {
      const result = decode(decoder, job);
      self.postMessage({ id, result }, { transfer: buffersIn(result) });
    } catch (error) {
      const fault = error instanceof Damaged ? error.message : 'its data is damaged, or too large for the memory';
      self.postMessage({ id, code: 'damaged-compression', fault });
      // A trap leaves the decoder's memory in no known state.
      if (error instanceof WebAssembly.RuntimeError) ready = load(folder);
    }
  };

  self.onmessage = ({ data }) => {
    moved = data.moved ?? moved;
    if (data.folder) ready = load((folder = data.folder));
    turn = turn
      .then(() => (data.folder ? ready.then(() => {}) : answer(data.id, data.job)))
      .catch(() => self.postMessage({ unavailable: true }));
  };
}
