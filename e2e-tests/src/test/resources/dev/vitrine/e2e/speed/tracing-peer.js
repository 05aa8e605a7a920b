// three-gpu-pathtracer's side of the path tracing benchmark, set up to be as quick as it can: it draws no real-time picture unless
// asked to, waits for no animation frame, fades nothing in, and traces a whole sample at once.
import { EquirectangularReflectionMapping, NeutralToneMapping, NoBlending, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { DenoiseMaterial, WebGLPathTracer } from 'three-gpu-pathtracer';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { HDRLoader } from 'three/examples/jsm/loaders/HDRLoader.js';
import { FullScreenQuad } from 'three/examples/jsm/postprocessing/Pass.js';

function cameraAt({ theta, phi, radius, target, degrees }) {
  const camera = new PerspectiveCamera(degrees, innerWidth / innerHeight, radius / 100, radius * 100);
  camera.position.setFromSphericalCoords(radius, phi, theta).add({ x: target[0], y: target[1], z: target[2] });
  camera.lookAt(...target);
  return camera;
}

/** Shows the model, and notes when each count of samples is done. */
export async function open({ model, environment, camera, bounces, samples, counts, realTimeFirst }) {
  const files = Promise.all([new GLTFLoader().loadAsync(model), new HDRLoader().loadAsync(environment)]);
  const renderer = new WebGLRenderer({ alpha: true, preserveDrawingBuffer: true });
  renderer.toneMapping = NeutralToneMapping;
  renderer.setSize(innerWidth, innerHeight);
  document.body.append(renderer.domElement);
  const tracer = Object.assign(new WebGLPathTracer(renderer), { bounces, rasterizeScene: false, renderDelay: 0, minSamples: 1, fadeDuration: 0 });
  tracer.tiles.set(1, 1);

  const [gltf, panorama] = await files;
  const scene = new Scene().add(gltf.scene);
  scene.environment = Object.assign(panorama, { mapping: EquirectangularReflectionMapping });
  if (realTimeFirst) renderer.render(scene, cameraAt(camera));
  tracer.setScene(scene, cameraAt(camera));

  const gl = renderer.getContext();
  const denoiser = new FullScreenQuad(new DenoiseMaterial({ blending: NoBlending, premultipliedAlpha: true }));
  const denoised = () => {
    denoiser.material.map = tracer.target.texture;
    denoiser.render(renderer);
    return renderer.domElement.toDataURL();
  };
  const times = [];
  const pictures = new Map();
  let stopped = 0;
  while (tracer.samples < samples) {
    tracer.renderSample();
    if (tracer.samples === times.length) {
      await new Promise((resolve) => setTimeout(resolve));
      continue;
    }
    // Reading a pixel waits for the GPU.
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    const done = performance.now();
    times.push(done - stopped);
    if (counts.includes(tracer.samples)) pictures.set(tracer.samples, [renderer.domElement.toDataURL(), denoised()]);
    stopped += performance.now() - done;
  }
  tracer.pausePathTracing = true;
  tracer.renderSample();

  const toBlob = async (url) => (await fetch(url)).blob();
  return {
    times,
    converged: await toBlob(renderer.domElement.toDataURL()),
    picturesAt: (count) => Promise.all(pictures.get(count).map(toBlob)),
  };
}
