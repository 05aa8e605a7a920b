// Java cannot catch a trap, so `EscapingFaults` never sees one. It is given the same form here, where it leaves the module.

/** The imports through which TeaVM's runtime hands Java methods and callbacks to JavaScript. */
const DEFINERS = ['defineFunction', 'defineMethod', 'defineStaticMethod'];

/**
 * For the runtime's `installImports` option.
 *
 * @param {{ teavmJso: Record<string, (...args: unknown[]) => unknown> }} imports
 */
export function explainTraps({ teavmJso }) {
  for (const name of DEFINERS) {
    const define = teavmJso[name];
    // The method is the last function among the arguments: a class may come before it.
    teavmJso[name] = (...args) => {
      const method = args.map((arg) => typeof arg).lastIndexOf('function');
      args[method] = guarded(/** @type {Function} */ (args[method]));
      return define(...args);
    };
  }
}

/** @param {Function} method */
function guarded(method) {
  const call = (/** @type {unknown[]} */ ...args) => {
    try {
      return method(...args);
    } catch (thrown) {
      if (!(thrown instanceof WebAssembly.RuntimeError)) throw thrown;
      const message = `Vitrine met a fault of its own (${thrown.message}). Reload the page; if it happens again, please report it with the model.`;
      throw Object.assign(new Error(message, { cause: thrown }), { code: 'internal' });
    }
  };
  // The runtime counts the parameters.
  return Object.defineProperty(call, 'length', { value: method.length });
}
