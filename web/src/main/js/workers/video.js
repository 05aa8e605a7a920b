// Encodes the pictures that the page sends, one a message, and answers the last with the video.
import {
  BufferTarget,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
  getFirstEncodableVideoCodec,
} from 'mediabunny';

const LONGEST_SIDE = 1920;

/** @type {Awaited<ReturnType<typeof begin>> | undefined} */
let film;
let frames = 0;

/**
 * @param {ImageBitmap} picture
 * @param {number} frameRate
 */
async function begin(picture, frameRate) {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  // H.264 takes even sizes only.
  const [width, height] = [picture.width, picture.height].map((side) => 2 * Math.round((side * scale) / 2));
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height });
  if (!codec) throw new Error('No codec');
  const canvas = new OffscreenCanvas(width, height);
  const output = new Output({ format: codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat(), target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, bitrate: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate });
  await output.start();
  return { width, height, output, source, context: /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext('2d')) };
}

/** @param {{ picture: string, backdrop: string, rate: number, last: boolean }} frame whose picture is a data URL */
async function add({ picture, backdrop, rate, last }) {
  const bitmap = await createImageBitmap(await (await fetch(picture)).blob());
  film ??= await begin(bitmap, rate);
  const { width, height, output, source, context } = film;
  context.fillStyle = backdrop;
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  await source.add(frames++ / rate, 1 / rate);
  if (!last) return {};
  await output.finalize();
  return { video: new Blob([output.target.buffer ?? ''], { type: output.format.mimeType }), extension: output.format.fileExtension };
}

self.onmessage = async ({ data }) => {
  const failure = 'this browser could not encode it. Try a smaller window, or another browser.';
  self.postMessage({ video: null, failure: null, ...(await add(data).catch(() => ({ failure }))) });
};
