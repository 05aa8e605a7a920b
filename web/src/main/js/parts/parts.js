// Fetches the parts of web/parts.txt: a module once for the whole page, a worker as often as the engine starts one.
import { JAVA_WORKERS } from 'vitrine:parts';
import { locate, unavailable, whereabouts } from './files.js';
import { serviceKey } from './messages.js';
import { senderTo } from './sender.js';

/** @typedef {import('./messages.js').Inbox} Inbox */
/** @typedef {{ post: Inbox, close: () => void }} Line */

const TOO_LARGE = { code: 'file-too-large', fault: 'The model is too large for the memory that is free. Close other tabs, or make it smaller.' };

/** @type {Map<string, Promise<any>>} */
const modules = new Map();

/** @type {Map<string, number>} */
const failures = new Map();

/**
 * A part's module. After a failure the next call tries again.
 *
 * @param {string} name
 * @returns {Promise<any>}
 */
export function importPart(name) {
  const module = modules.get(name) ?? fetchModule(name);
  modules.set(name, module);
  return module;
}

/** @param {string} name */
async function fetchModule(name) {
  const url = new URL(locate(`${name}.js`));
  const failed = failures.get(name) ?? 0;
  // A browser remembers that a module failed, by its whole URL.
  if (failed) url.hash = String(failed);
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href).catch(() => {
    modules.delete(name);
    failures.set(name, failed + 1);
    throw unavailable(`${name}.js`);
  });
}

/**
 * Starts a part in a worker, which may be posted to at once. If it cannot be had, the inbox gets `{ code, fault }`.
 *
 * @param {string} name
 * @param {Inbox} inbox
 * @returns {Line}
 */
export function startWorker(name, inbox) {
  const fail = () => {
    const { code, message } = unavailable(`${name}.js`);
    inbox({ code, fault: message });
  };
  return JAVA_WORKERS.includes(name) ? startJava(name, inbox, fail) : spawn(name, inbox, fail);
}

/** @type {(name: string, inbox: Inbox, fail: () => void) => Line} */
function spawn(name, inbox, fail) {
  try {
    const worker = newWorker(locate(`${name}.js`));
    const { folder, moved } = whereabouts();
    worker.onmessage = ({ data }) => (data.unavailable ? fail() : inbox(data));
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => (event.preventDefault(), fail());
    worker.postMessage({ folder: folder + name.slice(0, name.lastIndexOf('/') + 1), moved });
    return { post: senderTo(worker, () => inbox(TOO_LARGE)), close: () => worker.terminate() };
  } catch {
    queueMicrotask(fail);
    return { post() {}, close() {} };
  }
}

/**
 * A worker's script must be of the page's origin, so one from elsewhere is reached through a blob.
 *
 * @param {string} url
 */
function newWorker(url) {
  if (new URL(url).origin === origin) return new Worker(url);
  const stub = URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(url)})`], { type: 'text/javascript' }));
  try {
    return new Worker(stub);
  } finally {
    URL.revokeObjectURL(stub);
  }
}

/**
 * Java needs nothing of a worker but its thread, so on a page that forbids workers it runs on the page's own.
 * Messages are held until it is known which it will be.
 *
 * @type {(name: string, inbox: Inbox, fail: () => void) => Line}
 */
function startJava(name, inbox, fail) {
  let started = false;
  let close = () => {};
  /** @type {Promise<Inbox>} */
  const part = new Promise((resolve) => {
    /** @type {Inbox} */
    const hear = (message) => {
      if (started) inbox(message);
      started = true;
      resolve(worker.post);
    };
    const worker = spawn(name, hear, () => (started ? fail() : serveHere(name, inbox).then(resolve, fail)));
    close = worker.close;
  });
  return { post: (message) => void part.then((post) => post(message)), close };
}

/** @type {(name: string, inbox: Inbox) => Promise<Inbox>} */
async function serveHere(name, inbox) {
  await importPart(name);
  /** @type {(engine: Inbox) => Inbox} */
  const serve = Reflect.get(self, serviceKey(name));
  return serve((message) => queueMicrotask(() => inbox(message)));
}
