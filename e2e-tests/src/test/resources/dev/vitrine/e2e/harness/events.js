// Runs before any page: records what viewers announce, and lets a test wait for it.
(() => {
  const TYPES = ['shape', 'load', 'error', 'warning', 'progress', 'camera-change', 'environment-change', 'play', 'pause', 'finished', 'loop', 'refine'];
  const PATIENCE_MS = 60_000;
  const events = [];
  const taken = new Set();
  let wake = () => {};

  for (const type of TYPES) {
    const record = ({ target, detail }) => {
      if (!target.matches?.('vitrine-viewer, model-viewer')) return;
      events.push({ type, code: detail?.code ?? '', message: detail?.message ?? '', detail });
      wake();
    };
    document.addEventListener(type, record, true);
  }

  window.harness = {
    events,

    /** The oldest event of these types that no earlier call has given. */
    next: (types) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`No ${types.join(' or ')} event came`)), PATIENCE_MS);
        wake = () => {
          const event = events.find((candidate) => types.includes(candidate.type) && !taken.has(candidate));
          if (!event) return;
          wake = () => {};
          taken.add(event);
          clearTimeout(timer);
          resolve(event);
        };
        wake();
      }),

    /** Leaves an element with exactly these attributes, touching only those that change. */
    setAttributes(element, wanted) {
      for (const name of element.getAttributeNames()) {
        if (!(name in wanted)) element.removeAttribute(name);
      }
      for (const [name, value] of Object.entries(wanted)) {
        if (element.getAttribute(name) !== value) element.setAttribute(name, value);
      }
    },

    /** The middle of an element, once it has stopped moving and a click there would hit it. */
    async reach(selector) {
      const deadline = performance.now() + PATIENCE_MS;
      for (let before; performance.now() < deadline; await this.frames(1)) {
        const element = document.querySelector(selector);
        if (!element) continue;
        element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        const middle = [x + width / 2, y + height / 2];
        if (String(middle) === before && element.contains(document.elementFromPoint(...middle))) return middle;
        before = String(middle);
      }
      throw new Error(`${selector} is missing, hidden or covered`);
    },

    async frames(count) {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    },
  };
})();
