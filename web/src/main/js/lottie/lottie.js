// The light build has no expressions, which need `eval`.
import player from 'lottie-web/build/player/lottie_light_canvas.js';

/**
 * Plays a Lottie file, over and over, on a canvas of its own size times `quality`.
 *
 * @param {Uint8Array} file
 * @param {string} name
 * @param {number} quality
 */
export function playOnCanvas(file, name, quality) {
  const animationData = parse(file);
  if (!(animationData?.w > 0 && animationData.h > 0 && Array.isArray(animationData.layers))) {
    throw new Error(`${name} is not a Lottie animation. Give its JSON file.`);
  }
  if (!(quality > 0)) throw new RangeError(`A Lottie texture's quality cannot be ${quality}. Give a factor above 0.`);
  const [width, height] = [animationData.w, animationData.h].map((side) => Math.ceil(side * quality));
  const element = Object.assign(document.createElement('canvas'), { width, height });
  const rendererSettings = { context: element.getContext('2d'), clearCanvas: true };
  // Its types know nothing of an animation without a container.
  const lottie = /** @type {{ loadAnimation(options: object): import('lottie-web').AnimationItem }} */ (/** @type {unknown} */ (player));
  return { element, animation: lottie.loadAnimation({ renderer: 'canvas', loop: true, autoplay: true, animationData, rendererSettings }) };
}

/** @param {Uint8Array} file */
function parse(file) {
  try {
    return JSON.parse(new TextDecoder().decode(file));
  } catch {
    return null;
  }
}
