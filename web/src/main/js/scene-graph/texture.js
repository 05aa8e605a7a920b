import { HANDLE, Image, SHOW } from './image.js';
import { MOVE, READING, Sampler, TRILINEAR_REPEAT, transformOf } from './sampler.js';

/** @typedef {import('./link.js').Link} Link */
/** @typedef {import('../element/engine').TextureUse} TextureUse */
/** @typedef {{ link: Link, changed: () => void }} User */

const USERS = Symbol('users');
export const COPY = Symbol('copy');

/** An image and a sampler. A change to either shows in every map that has the texture. */
export class Texture {
  /** @type {Set<User>} */
  [USERS] = new Set();

  /** @type {string | undefined} */
  #name;

  #source;

  /**
   * @param {import('./image.js').Source} source
   * @param {TextureUse} use
   * @param {[Link, import('../element/engine').Image]} [origin]
   */
  constructor(source, use = TRILINEAR_REPEAT, origin) {
    this.#source = source;
    this.source = new Image(source, () => [...new Set(this.#users.map(({ link }) => link))], origin);
    this.sampler = new Sampler(use, () => this.name, () => this.#users.forEach(({ changed }) => changed()));
  }

  /** @returns {string} */
  get name() {
    const { name, uri = '' } = this.#source.facts();
    return this.#name ?? name ?? (uri.startsWith('data:') ? '' : uri);
  }

  set name(name) {
    this.#name = name;
  }

  /** Those whose model is still on show. */
  get #users() {
    for (const user of this[USERS]) {
      if (!user.link.materials) this[USERS].delete(user);
    }
    return [...this[USERS]];
  }
}

/** One map of a material, and the texture that it has. */
export class TextureInfo {
  /** @type {Texture | null} */
  #texture;

  /** @type {User} */
  #user;

  #place;
  #use;
  #transformInFile;
  #sending = false;
  #changed = false;

  /**
   * @param {{ link: Link, material: number, map: string, onSet?: () => void }} place
   * @param {TextureUse} [use]
   * @param {Texture} [texture]
   */
  constructor(place, use, texture) {
    this.#place = place;
    this.#use = use;
    this.#transformInFile = transformOf(use);
    this.#user = { link: place.link, changed: () => this.#send() };
    this.#texture = texture ?? null;
    texture?.[USERS].add(this.#user);
  }

  get texture() {
    return this.#texture;
  }

  /**
   * The texture takes on the map's own transform, as it does in model-viewer.
   *
   * @param {Texture | null} texture
   */
  setTexture(texture) {
    if (texture && !(texture instanceof Texture)) throw new TypeError('setTexture takes null or a texture. Await createTexture() for one.');
    texture?.sampler[MOVE](this.#transformInFile, 0);
    if (texture) this.#place.onSet?.();
    this.#take(texture ?? null);
  }

  /**
   * Becomes like the same map of another material.
   *
   * @param {TextureInfo} other
   */
  [COPY](other) {
    this.#use = other.#use;
    this.#transformInFile = other.#transformInFile;
    this.#take(other.#texture);
  }

  /** @param {Texture | null} texture */
  #take(texture) {
    this.#texture?.[USERS].delete(this.#user);
    this.#texture = texture;
    texture?.[USERS].add(this.#user);
    this.#send();
  }

  /** One change is under way at a time, so that a slow image cannot overtake a later one. */
  #send() {
    this.#changed = true;
    if (this.#sending) return;
    this.#sending = true;
    this.#changed = false;
    this.#place.link.track(
      this.#apply().finally(() => {
        this.#sending = false;
        if (this.#changed) this.#send();
      }),
    );
  }

  async #apply() {
    const { link, material, map } = this.#place;
    const texture = this.#texture;
    const image = texture?.source[HANDLE](link);
    if (!texture || !image) return link.materials?.removeMap(material, map);
    // In model-viewer a canvas and a video have their first row at the bottom.
    this.#use = texture.sampler[READING](this.#use, Boolean(texture.source.element));
    await link.materials?.setMap(material, map, image, this.#use);
    texture.source[SHOW]();
  }
}
