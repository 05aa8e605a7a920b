// Runs before any page: counts WebGL 2 calls, and the objects that were made and not yet deleted.
(() => {
  const prototype = WebGL2RenderingContext.prototype;
  const probe = { calls: {}, live: new Map(), earlier: new Set(), contexts: new Set() };
  window.glProbe = probe;

  probe.mostTextures = () => {
    const gl = [...probe.contexts].at(-1);
    const samplers = [gl.SAMPLER_2D, gl.SAMPLER_2D_ARRAY, gl.SAMPLER_2D_SHADOW, gl.SAMPLER_CUBE];
    const textures = (program) =>
      Array.from({ length: gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) }, (_, index) => gl.getActiveUniform(program, index))
        .filter(({ type }) => samplers.includes(type)).length;
    return Math.max(...[...probe.live].filter(([made, kind]) => kind === 'Program' && !probe.earlier.has(made)).map(([program]) => textures(program)));
  };

  for (const [name, { value: original }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof original !== 'function' || name === 'constructor') continue;
    const makes = name === 'fenceSync' ? 'Sync' : /^create(.+)/.exec(name)?.[1];
    const deletes = name.startsWith('delete');
    prototype[name] = function (...args) {
      const result = original.apply(this, args);
      probe.calls[name] = (probe.calls[name] ?? 0) + 1;
      probe.contexts.add(this);
      if (makes && result) probe.live.set(result, makes);
      if (deletes) probe.live.delete(args[0]);
      return result;
    };
  }
})();
