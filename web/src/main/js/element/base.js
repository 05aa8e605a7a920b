import { Connection } from './connection.js';
import { Shell } from './shell.js';

// What features share is kept under symbols, out of the public API.
export const DECLARED = Symbol('declared');
export const SHELL = Symbol('shell');
export const CONNECTION = Symbol('connection');
export const VIEWER = Symbol('viewer');
export const SHOWING = Symbol('showing');
export const REQUIRED = Symbol('required');
export const ATTACHED = Symbol('attached');
export const PENDING = Symbol('pending');
export const SEND = Symbol('send');

/** @typedef {(name: string, before: string | null, value: string | null) => void} AttributeChanged */

/** @typedef {(type: string, detail?: any) => void} Send */

/** A server has no DOM, and imports the package all the same. */
const Element = globalThis.HTMLElement ?? Object;

/** What every feature builds on: a shadow tree, and a viewer in the engine that hears of each attribute. */
export class ViewerBase extends Element {
  /** @type {import('./attributes.js').Attributes} */
  static attributes = {};

  /** @type {string[]} */
  static events = [];

  /**
   * The attributes of all features together.
   *
   * @type {import('./attributes.js').Attributes}
   */
  static [DECLARED] = {};

  [SHELL] = new Shell(this, (type, detail) => this[SEND](type, detail));
  [CONNECTION] = new Connection(this[SHELL], /** @type {typeof ViewerBase} */ (this.constructor)[DECLARED], () => this[ATTACHED]());

  /** The viewer, once the engine has loaded. */
  get [VIEWER]() {
    return this[CONNECTION].viewer;
  }

  /** The viewer, while it shows a model. */
  get [SHOWING]() {
    return this[VIEWER]?.modelNumber() ? this[VIEWER] : undefined;
  }

  /** The same, for a member that makes no sense without a model. */
  get [REQUIRED]() {
    const viewer = this[SHOWING];
    if (!viewer) throw new Error('The viewer has no model yet. Wait for its load event.');
    return viewer;
  }

  /** Called when the engine has loaded, for a feature to pass on what it was told before. */
  [ATTACHED]() {}

  /**
   * What `whenSettled()` waits for besides the engine.
   *
   * @returns {Promise<unknown>[]}
   */
  [PENDING]() {
    return [];
  }

  /**
   * Dispatches what the shell announces. A feature overrides it to hear of an event before the page does, or to change it.
   *
   * @type {Send}
   */
  [SEND](type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  connectedCallback() {
    adoptEarlyProperties(this);
    this[SHELL].describe();
    this[CONNECTION].sync();
  }

  disconnectedCallback() {
    this[CONNECTION].sync();
  }

  adoptedCallback() {
    this[SHELL].adoptStyles();
  }

  /** @type {AttributeChanged} */
  attributeChangedCallback(name) {
    this[CONNECTION].forward(name);
  }
}

/**
 * A property that was set before the element was defined hides the accessor. This passes its value on.
 *
 * @param {HTMLElement} element
 */
function adoptEarlyProperties(element) {
  for (const [property, value] of Object.entries(element)) {
    if (!hasSetter(Object.getPrototypeOf(element), property)) continue;
    Reflect.deleteProperty(element, property);
    // One that names a node has no model to find it in yet. That must not keep the others from the element.
    try {
      Reflect.set(element, property, value);
    } catch (refusal) {
      console.warn(refusal);
    }
  }
}

/** @type {(prototype: object | null, property: string) => boolean} */
function hasSetter(prototype, property) {
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, property);
  return descriptor ? Boolean(descriptor.set) : hasSetter(Object.getPrototypeOf(prototype), property);
}
