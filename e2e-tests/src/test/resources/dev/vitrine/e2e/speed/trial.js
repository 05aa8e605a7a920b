// Runs before the benchmark's page, and drives either viewer through the names that both have.
(() => {
  const viewer = () => document.getElementById('viewer');
  const frame = () => new Promise(requestAnimationFrame);

  const loaded = new Promise((resolve, reject) => {
    document.addEventListener('load', (event) => event.target === viewer() && resolve(), true);
    document.addEventListener('error', (event) => event.target === viewer() && reject(new Error(event.detail?.message)), true);
  });

  const trial = {
    shown: loaded.then(frame).then(frame),

    /** A browser reports no task that is shorter. */
    longestTask: 50,

    /** The share of the viewer's pixels that show something. */
    async coverage() {
      const picture = await createImageBitmap(await viewer().toBlob());
      const canvas = new OffscreenCanvas(64, 64).getContext('2d', { willReadFrequently: true });
      canvas.drawImage(picture, 0, 0, 64, 64);
      return canvas.getImageData(0, 0, 64, 64).data.filter((value, i) => i % 4 === 3 && value > 0).length / 64 ** 2;
    },

    /** Milliseconds for each frame. */
    async orbit(frames, readBack) {
      const start = performance.now();
      for (let step = 1; step <= frames; step++) {
        viewer().cameraOrbit = `${readBack ? 3 * step : -3 * step}deg 75deg 105%`;
        // A clip is stepped and never played, since frames that nobody asked for would be counted too.
        if (viewer().availableAnimations.length > 0) viewer().currentTime += 1 / 60;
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
