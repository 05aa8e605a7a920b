import { inMetres } from './values.js';

/**
 * @typedef {{ u: number, v: number, depth: number, visible?: boolean }} Place
 *
 * @typedef {object} Hotspot
 * @property {HTMLElement} holder
 * @property {HTMLSlotElement} slot
 * @property {HTMLElement} child the first in the slot, which says where it is
 * @property {Place} last
 * @property {WeakMap<Element, boolean>} told what each child in the slot has heard of its visibility
 * @property {string} [position]
 * @property {string} [normal]
 * @property {string} [surface]
 */

const WATCHED = { childList: true, subtree: true, attributeFilter: ['slot', 'data-position', 'data-normal', 'data-surface', 'data-model-index'] };

/** Gives each `hotspot-*` child a slot of its own, which the engine moves with every picture. */
export class HotspotSlots {
  /** @type {Map<string, Hotspot>} */
  #byName = new Map();

  #element;
  #layer;
  #viewer;
  #anchor;

  /**
   * @param {import('./shell.js').Shell} shell
   * @param {() => import('./engine').Viewer | undefined} viewer
   * @param {import('./features/hotspots.js').Anchor} anchor
   */
  constructor({ element, hotspots }, viewer, anchor) {
    this.#element = element;
    this.#layer = hotspots;
    this.#viewer = viewer;
    this.#anchor = anchor;
    new MutationObserver((changes) => {
      for (const { target, attributeName } of changes) {
        if (attributeName?.startsWith('data-')) this.#read(/** @type {HTMLElement} */ (target), attributeName.slice(5));
      }
      if (changes.some(({ target }) => target === element || target.parentNode === element)) this.refresh();
    }).observe(element, WATCHED);
  }

  /** Brings the slots in step with the children, and the engine in step with both. */
  refresh() {
    const children = /** @type {HTMLElement[]} */ ([...this.#element.children]).filter((child) => child.slot.startsWith('hotspot'));
    for (const [name, { holder, child }] of this.#byName) {
      if (child.slot === name && child.parentNode === this.#element) continue;
      holder.remove();
      this.#byName.delete(name);
    }
    for (const child of children) {
      if (!this.#byName.has(child.slot)) this.#add(child);
    }
    const viewer = this.#viewer();
    viewer?.clearHotspots();
    for (const hotspot of this.#byName.values()) {
      const { position = null, normal = null, surface = null } = this.#anchor(hotspot, hotspot.child);
      viewer?.addHotspot(position, normal, surface, place.bind(null, hotspot));
    }
    viewer?.placeHotspots();
  }

  /** @param {{ name: string, position?: string, normal?: string, surface?: string }} change */
  update({ name, position, normal, surface }) {
    this.refresh();
    const hotspot = this.#byName.get(name);
    if (!hotspot) return;
    hotspot.position = position?.toString() ?? hotspot.position;
    hotspot.normal = normal?.toString() ?? hotspot.normal;
    hotspot.surface = surface ?? (position ? undefined : hotspot.surface);
    this.refresh();
  }

  /** @param {string} name */
  query(name) {
    this.refresh();
    const last = this.#byName.get(name)?.last;
    const found = last && this.#viewer()?.locateHotspot([...this.#byName.keys()].indexOf(name));
    if (!found || !Number.isFinite(last.u + last.v)) return null;
    const canvasPosition = inMetres({ x: last.u * this.#element.clientWidth, y: last.v * this.#element.clientHeight, z: last.depth });
    return { position: inMetres(found.position), normal: inMetres(found.normal), canvasPosition, facingCamera: Boolean(last.visible) };
  }

  /** @param {HTMLElement} child */
  #add(child) {
    const holder = this.#layer.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
    const slot = holder.appendChild(Object.assign(document.createElement('slot'), { name: child.slot }));
    const { position, normal, surface } = child.dataset;
    const hotspot = { holder, slot, child, last: { u: NaN, v: NaN, depth: NaN }, told: new WeakMap(), position, normal, surface };
    slot.onslotchange = () => announceVisibility(hotspot);
    this.#byName.set(child.slot, hotspot);
  }

  /**
   * @param {HTMLElement} child
   * @param {string} key
   */
  #read(child, key) {
    const hotspot = this.#byName.get(child.slot);
    if (hotspot?.child === child) Object.assign(hotspot, { [key]: child.dataset[key] });
  }
}

/** @type {(hotspot: Hotspot, u: number, v: number, depth: number, facing: boolean) => void} */
function place(hotspot, u, v, depth, facing) {
  const { holder, last } = hotspot;
  if (u !== last.u || v !== last.v || depth !== last.depth) {
    last.u = u;
    last.v = v;
    last.depth = depth;
    holder.hidden = !(depth > 0);
    holder.style.translate = `${u * 100}cqw ${v * 100}cqh`;
    // Nearer ones lie on top, at any scale of model.
    holder.style.zIndex = String(Math.round(-1000 * Math.log(depth)));
  }
  const visible = Boolean(facing) && depth > 0;
  if (visible === last.visible) return;
  holder.dataset.visible = String((last.visible = visible));
  announceVisibility(hotspot);
}

/** @param {Hotspot} hotspot */
function announceVisibility({ slot, told, last: { visible } }) {
  for (const child of /** @type {HTMLElement[]} */ (slot.assignedElements())) {
    if (visible === undefined || told.get(child) === visible) continue;
    told.set(child, visible);
    const { visibilityAttribute } = child.dataset;
    if (visibilityAttribute) child.toggleAttribute(`data-${visibilityAttribute}`, visible);
    // Not in the middle of the engine's walk over the hotspots, which a listener could change.
    queueMicrotask(() => child.dispatchEvent(new CustomEvent('hotspot-visibility', { detail: { visible } })));
  }
}
