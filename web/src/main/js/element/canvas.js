// A context can take a fifth of a second to open, so the first is opened while the engine is still being fetched.

/** @type {HTMLCanvasElement | undefined} */
let early;
let opened = false;

function openCanvas() {
  opened = true;
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = 1;
  // The engine has its own multisampled targets, and the canvas only shows them.
  canvas.getContext('webgl2', { antialias: false, depth: false, preserveDrawingBuffer: true });
  return canvas;
}

export function openCanvasEarly() {
  if (!opened) early = openCanvas();
}

export function takeCanvas() {
  const canvas = early ?? openCanvas();
  early = undefined;
  return canvas;
}
