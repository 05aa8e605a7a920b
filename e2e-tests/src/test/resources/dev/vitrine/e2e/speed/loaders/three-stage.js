// The renderer and the camera that three.js's loaders and Spark share.
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { FIELD_OF_VIEW, canvas, eyeOf } from './viewer.js';

export function stage({ antialias }) {
  const renderer = new WebGLRenderer({ canvas, antialias, alpha: true });
  const scene = new Scene();
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.1, 100);
  const moveTo = (eye) => {
    camera.position.set(...eye);
    camera.lookAt(0, 0, 0);
    camera.updateMatrixWorld();
  };
  renderer.setSize(innerWidth, innerHeight);
  moveTo(eyeOf());
  return { renderer, scene, camera, moveTo, draw: () => renderer.render(scene, camera) };
}
