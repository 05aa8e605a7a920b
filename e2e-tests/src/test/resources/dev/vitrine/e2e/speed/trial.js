// Runs before the benchmark's page, and drives either viewer through the names that both have.
(() => {
  const viewer = () => document.getElementById('viewer');
  const frame = () => new Promise(requestAnimationFrame);

  const loaded = new Promise((resolve, reject) => {
    document.addEventListener('load', (event) => event.target === viewer() && resolve(), true);
    document.addEventListener('error', (event) => event.target === viewer() && reject(new Error(event.detail?.message)), true);
  });

  const shaped = new Promise((resolve) => document.addEventListener('shape', resolve, true));

  /** Each step has another part, far from the last one. */
  const part = (step) => (step * 7919) % viewer().nodes.length;

  /** What each frame of an orbit changes besides. */
  const changes = {
    still() {},
    move() {
      // A clip is stepped and never played, since frames that nobody asked for would be counted too.
      if (viewer().availableAnimations.length > 0) viewer().currentTime += 1 / 60;
    },
    hide: (step) => viewer().setNodeHidden(part((step + 1) >> 1), step % 2 === 1),
    select: (step) => (viewer().selectedNode = part(step)),
    hover: (step) => (viewer().selectedNode = viewer().nodeFromPoint(innerWidth * (0.3 + step / 300), innerHeight * (0.6 - step / 600))?.index ?? null),
  };

  let spared = false;

  const trial = {
    shown: loaded.then(frame).then(frame),

    /** The first picture of a progressive load, which may lack its textures. */
    shapeShown: Promise.race([shaped, loaded]).then(frame).then(frame),

    /** A browser reports no task that is shorter. */
    longestTask: 50,

    /** The share of the viewer's pixels that show something. */
    async coverage() {
      const picture = await createImageBitmap(await viewer().toBlob());
      const canvas = new OffscreenCanvas(64, 64).getContext('2d', { willReadFrequently: true });
      canvas.drawImage(picture, 0, 0, 64, 64);
      return canvas.getImageData(0, 0, 64, 64).data.filter((value, i) => i % 4 === 3 && value > 0).length / 64 ** 2;
    },

    /** From now on each draw is cut to one triangle. The thread makes the same calls, and many frames take little time. */
    spareTheGpu() {
      const gl = WebGL2RenderingContext.prototype;
      const { drawElements, drawElementsInstanced } = gl;
      if (spared) return;
      spared = true;
      gl.drawElements = function (mode, count, type, offset) {
        drawElements.call(this, mode, Math.min(count, 3), type, offset);
      };
      gl.drawElementsInstanced = function (mode, count, type, offset) {
        drawElementsInstanced.call(this, mode, Math.min(count, 3), type, offset, 1);
      };
    },

    /** Ends once the count of draws has stopped falling. */
    async merged() {
      for (let before, now; now === undefined || now !== before; await new Promise((resolve) => setTimeout(resolve, 500))) {
        [before, now] = [now, viewer().getStatistics().drawCalls];
      }
    },

    /** Milliseconds for each frame. */
    async orbit(frames, change, readBack = false) {
      const start = performance.now();
      for (let step = 1; step <= frames; step++) {
        viewer().cameraOrbit = `${30 * Math.sin((readBack ? step : -step) / 10)}deg 75deg 105%`;
        changes[change](step);
        await viewer().updateComplete;
        viewer().jumpCameraToGoal();
        await frame();
        if (readBack) viewer().toDataURL('image/jpeg');
      }
      return (performance.now() - start) / frames;
    },
  };

  new PerformanceObserver((tasks) => {
    trial.longestTask = Math.max(trial.longestTask, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: 'longtask' });
  window.trial = trial;
})();
