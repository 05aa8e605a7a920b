// Vitrine's side of the path tracing benchmark.

/** Shows the model, and notes when each count of samples is done. */
export async function open({ model, environment, camera, samples }) {
  const viewer = Object.assign(document.createElement('vitrine-viewer'), {
    src: model,
    environmentImage: environment,
    cameraOrbit: `${camera.theta}rad ${camera.phi}rad ${camera.radius}m`,
    cameraTarget: camera.target.map((metres) => `${metres}m`).join(' '),
    fieldOfView: `${camera.degrees}deg`,
    minFieldOfView: `${camera.degrees}deg`,
    maxFieldOfView: `${camera.degrees}deg`,
    minCameraOrbit: 'auto auto 0m',
    maxCameraOrbit: `auto auto ${camera.radius}m`,
    minRenderScale: 1,
    pathTracing: true,
    pathTracingSamples: samples,
  });
  viewer.style = 'display: block; width: 100vw; height: 100vh';
  const times = [];
  await new Promise((resolve, reject) => {
    for (const type of ['error', 'warning']) viewer.addEventListener(type, ({ detail }) => reject(new Error(detail.message)));
    viewer.addEventListener('refine', () => {
      while (times.length < viewer.pathTracedSamples) times.push(performance.now());
      if (times.length === samples) resolve();
    });
    document.body.append(viewer);
  });
  await viewer.whenSettled();
  return {
    times,
    converged: await viewer.toBlob(),
    // The same view gives the same picture, so an early one can be traced again when the clock has stopped.
    picturesAt: async (count) => [await viewer.toPhoto({ width: innerWidth, height: innerHeight, samples: count })],
  };
}
