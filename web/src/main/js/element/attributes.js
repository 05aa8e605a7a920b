// The words in which a feature declares its attributes.

/**
 * @typedef {object} Attribute
 * @property {'flag' | 'number' | 'text' | 'url'} kind
 * @property {boolean | number | string | null} absent what its property gives, and the engine hears, while it is not there
 * @property {boolean} [shellOnly] the element's own script or style sheet gives it its meaning, and the engine never hears of it
 * @property {boolean} [restless] it moves things unasked, and so stays off for a person who wants less motion
 * @property {(value: string | null, element: any) => string | null} [translate] gives what the engine hears in place of what is written
 * @property {(value: any) => string} [write] turns what its property is given into text
 *
 * @typedef {Record<string, Attribute>} Attributes
 */

/** @type {() => Attribute} */
export const flag = () => ({ kind: 'flag', absent: false });

/** @type {(absent: number) => Attribute} */
export const number = (absent) => ({ kind: 'number', absent });

/** @type {(absent?: string | null) => Attribute} */
export const text = (absent = null) => ({ kind: 'text', absent });

/** @type {() => Attribute} */
export const url = () => ({ kind: 'url', absent: null });

/** @type {(attribute: Attribute) => Attribute} */
export const shellOnly = (attribute) => ({ ...attribute, shellOnly: true });

/** @type {(attribute: Attribute) => Attribute} */
export const restless = (attribute) => ({ ...attribute, restless: true });

/** @type {(attribute: Attribute, translate: Attribute['translate']) => Attribute} */
export const translated = (attribute, translate) => ({ ...attribute, translate });

/**
 * Gives an attribute its camelCase property.
 *
 * @type {(prototype: HTMLElement, name: string, attribute: Attribute) => void}
 */
export function reflect(prototype, name, { kind, absent, write = String }) {
  const property = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  Object.defineProperty(prototype, property, {
    configurable: true,
    /** @this {HTMLElement} */
    get() {
      const written = this.getAttribute(name);
      if (written === null) return absent;
      return kind === 'flag' ? true : kind === 'number' ? Number(written) : written;
    },
    /** @this {HTMLElement} */
    set(value) {
      if (kind === 'flag') this.toggleAttribute(name, Boolean(value));
      else if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, write(value));
    },
  });
}
