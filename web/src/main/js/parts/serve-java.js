// The script around a Java part that runs in a worker.
import { buffersIn, serviceKey } from './messages.js';

/** @typedef {import('./messages.js').Inbox} Inbox */

/**
 * @param {string} name
 * @param {(engine: Inbox) => Inbox} serve what the part's entry class exports
 */
export function serveJava(name, serve) {
  if (self.document) {
    Reflect.set(self, serviceKey(name), serve);
    return;
  }
  const inbox = serve((message) => self.postMessage(message, { transfer: buffersIn(message) }));
  self.onmessage = ({ data }) => (data.folder ? self.postMessage({ started: true }) : inbox(data));
}
