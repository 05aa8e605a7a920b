/** Fetches a model, an environment or a file that they name. Replacing its method reroutes them all. */
export const network = {
  /** @type {(url: string, options: RequestInit) => Promise<Response>} */
  fetch: (url, options) => fetch(url, options),
};
