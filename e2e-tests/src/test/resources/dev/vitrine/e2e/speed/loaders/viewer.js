// Gives a peer's canvas those of a viewer's members that trial.js drives.
export const canvas = document.getElementById('viewer');
export const source = canvas.dataset.src;
export const FIELD_OF_VIEW = Number(canvas.dataset.fieldOfView);

/** Where the camera stands for an orbit such as "30deg 75deg", at the distance that every viewer is held to. */
export function eyeOf(orbit = '0deg 75deg') {
  const [theta, phi] = orbit.split(' ').map((angle) => (parseFloat(angle) * Math.PI) / 180);
  return [Math.sin(phi) * Math.sin(theta), Math.cos(phi), Math.sin(phi) * Math.cos(theta)].map((part) => part * canvas.dataset.distance);
}

/** Says that the model shows. `draw` makes a picture at once, from where `moveTo` has put the camera. */
export function present({ moveTo, draw }) {
  Object.assign(canvas, {
    availableAnimations: [],
    jumpCameraToGoal() {
      moveTo(eyeOf(canvas.cameraOrbit));
      requestAnimationFrame(draw);
    },
    toBlob() {
      draw();
      return new Promise((resolve) => HTMLCanvasElement.prototype.toBlob.call(canvas, resolve));
    },
  });
  canvas.dispatchEvent(new Event('load'));
}

addEventListener('error', ({ target, message }) => target === window && canvas.dispatchEvent(new CustomEvent('error', { detail: { message } })));
