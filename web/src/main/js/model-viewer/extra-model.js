import { flag, reflect, text, url } from '../element/attributes.js';

const ATTRIBUTES = { src: url(), offset: text(), orientation: text(), scale: text(), background: flag() };

/** A server has no DOM, and imports the package all the same. */
const Element = globalThis.HTMLElement ?? Object;

/** A child of `<model-viewer>` that adds a model to its scene. It only says so: the viewer does the work. */
export class ExtraModelElement extends Element {
  static observedAttributes = Object.keys(ATTRIBUTES);

  static get is() {
    return 'extra-model';
  }

  get updateComplete() {
    return Promise.resolve(true);
  }

  /** @param {string} changed */
  attributeChangedCallback(changed) {
    const values = Object.fromEntries(Object.keys(ATTRIBUTES).map((name) => [name, Reflect.get(this, name)]));
    this.dispatchEvent(new CustomEvent('extra-model-changed', { bubbles: true, composed: true, detail: { srcChanged: changed === 'src', ...values } }));
  }
}

for (const [name, attribute] of Object.entries(ATTRIBUTES)) reflect(ExtraModelElement.prototype, name, attribute);
