import { reflect } from './attributes.js';
import { DECLARED, ViewerBase } from './base.js';

/**
 * A mixin that adds members, and declares its `attributes` and `events` in static fields.
 *
 * @typedef {(Base: any) => Omit<typeof ViewerBase, 'prototype'> & (new () => ViewerBase)} Feature
 */

/**
 * The class of an element that has these features. A later one may override a member, or declare an attribute again with
 * another default.
 *
 * @param {Feature[]} features
 */
export function composeElement(features) {
  let Composed = ViewerBase;
  /** @type {import('./attributes.js').Attributes} */
  const attributes = {};
  for (const feature of features) {
    Composed = feature(Composed);
    Object.assign(attributes, Composed.attributes);
  }
  class Viewer extends Composed {
    static observedAttributes = Object.keys(attributes);
    static [DECLARED] = attributes;
  }
  for (const [name, attribute] of Object.entries(attributes)) reflect(Viewer.prototype, name, attribute);
  return /** @type {typeof ViewerBase} */ (Viewer);
}

/**
 * Does nothing where there is no DOM, so that a server can import the package.
 *
 * @param {string} tag
 * @param {CustomElementConstructor} constructor
 */
export function defineElement(tag, constructor) {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, constructor);
}
