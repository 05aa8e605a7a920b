import { importPart } from '../parts/parts.js';

/** @typedef {(url: string, options: RequestInit) => Promise<Response>} Fetch */

/** Fetches a model, an environment or a file that they name. Replacing `fetch` reroutes them all. */
export const network = {
  /** @type {Fetch} */
  fetch: (url, options) => fetch(url, options),

  /**
   * Fetches a model that is to show before it is whole. Without the part it is only downloaded as any other.
   *
   * @type {Fetch}
   */
  async stream(url, options) {
    const [response, part] = await Promise.all([network.fetch(url, options), loadStreaming()]);
    const again = (/** @type {RequestInit} */ more) => network.fetch(url, { ...options, ...more });
    return part ? part.stream(response, again, options.signal) : response;
  },
};

export const loadStreaming = () => importPart('progressive').catch(() => null);
