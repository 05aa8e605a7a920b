import { text, translated } from '../../element/attributes.js';
import { ATTACHED, CONNECTION, SEND, SHOWING, VIEWER } from '../../element/base.js';
import { REFRESH_HOTSPOTS } from '../../element/features/hotspots.js';
import { GRAPH, MODELS } from '../../element/features/scene-graph.js';
import { Placement } from '../placement.js';
import { SAVE_OPTIONS } from './scene-graph.js';

/** For each model on show, a `Share`. */
export const SHARES = Symbol('shares');

/**
 * Where a model's share of the scene's lists begins. One of several also has a node that holds it, and a placement.
 *
 * @typedef {{ meshes: number, materials: number, animations: number, node?: number, extra?: Element, placement?: Placement }} Share
 */

/** @type {Share} */
const WHOLE = { meshes: 0, materials: 0, animations: 0 };

/**
 * The models that are asked for, or none if `src` is all.
 *
 * @param {Element} viewer
 * @returns {{ url: string, extra?: Element }[]}
 */
function wantedBy(viewer) {
  const extras = [...viewer.querySelectorAll('extra-model')].map((extra) => ({ url: extra.getAttribute('src') ?? '', extra })).filter(({ url }) => url);
  const url = viewer.getAttribute('src');
  return url && extras.length ? [{ url }, ...extras] : extras;
}

/**
 * Several models are each turned and scaled on their own, so the whole is not.
 *
 * @param {string} absent
 */
const ofEachModel = (absent) => translated(text(absent), (written, viewer) => (wantedBy(viewer).length ? null : written));

/**
 * `<extra-model>` children. The engine opens them and `src` as one model, with a node for each.
 *
 * @param {import('../shared').WithGraph} Base
 */
export const ExtraModels = (Base) => class extends Base {
  static attributes = { orientation: ofEachModel('0 0 0'), scale: ofEachModel('1 1 1') };

  /** @type {ReturnType<typeof wantedBy>} */
  #wanted = [];

  /** @type {Share[]} */
  #shares = [WHOLE];

  #modelNumber = 0;

  constructor() {
    super();
    this.addEventListener('extra-model-changed', () => this.#follow());
    new MutationObserver(() => this.#follow()).observe(this, { childList: true });
  }

  get [SHARES]() {
    const modelNumber = this[SHOWING]?.modelNumber() ?? 0;
    if (modelNumber !== this.#modelNumber) {
      /** @type {Share[] | undefined} */
      const shares = this.#wanted.length ? this[GRAPH].link?.json.extras?.models : undefined;
      this.#shares = shares?.map((share, index) => ({ ...share, extra: this.#wanted[index]?.extra })) ?? [WHOLE];
      this.#modelNumber = modelNumber;
    }
    return this.#shares;
  }

  get [MODELS]() {
    return this[GRAPH].models(this[SHARES].map(({ materials }) => materials));
  }

  get [SAVE_OPTIONS]() {
    const nodes = this[SHARES].flatMap(({ node, placement }) => (node !== undefined && placement ? [{ node, placement: placement.numbers }] : []));
    return { ...super[SAVE_OPTIONS], nodes };
  }

  get extraModels() {
    return this[MODELS].slice(1);
  }

  [ATTACHED]() {
    super[ATTACHED]();
    this.#follow();
  }

  connectedCallback() {
    super.connectedCallback();
    this.#follow();
  }

  /** @type {import('../../element/base.js').AttributeChanged} */
  attributeChangedCallback(name, before, value) {
    super.attributeChangedCallback(name, before, value);
    if (name === 'src' || name === 'scale' || name === 'orientation') this.#follow();
  }

  /** @type {import('../../element/base.js').Send} */
  [SEND](type, detail) {
    if (type === 'before-render') {
      this.#place();
      this[SHARES].forEach(({ extra }, index) => extra && Object.assign(extra, { model: this[MODELS][index] }));
    }
    super[SEND](type, detail);
  }

  #follow() {
    const [before, wanted] = [this.#wanted, wantedBy(this)];
    if (!before.length && !wanted.length) return;
    this.#place();
    this.#wanted = wanted;
    this[VIEWER]?.loader().setLayout({ models: wanted.map(({ url, extra }) => ({ url, placement: new Placement(this, extra).numbers })) });
    if (wanted.length === before.length && wanted.every(({ url, extra }, index) => url === before[index].url && extra === before[index].extra)) return;
    ['orientation', 'scale'].forEach((name) => this[CONNECTION].forward(name));
    this[CONNECTION].open({ url: wanted[0]?.url ?? this.getAttribute('src') });
  }

  #place() {
    const model = this[SHOWING]?.model();
    if (!model || this[SHARES][0] === WHOLE) return;
    for (const share of this[SHARES]) {
      share.placement = new Placement(this, share.extra);
      model.place(Number(share.node), share.placement.numbers);
    }
    // This has the scene measured again, and leaves the camera alone.
    this[CONNECTION].forward('scale');
    this[REFRESH_HOTSPOTS]();
  }
};
