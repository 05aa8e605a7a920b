// Redraws pictures with the browser's canvas.

/** @type {(picture: CanvasImageSource, width: number, height: number, type?: string) => Promise<Blob>} */
export function encode(picture, width, height, type = 'image/png') {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, width, height);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new RangeError(`No picture of ${width} × ${height} pixels can be made.`))), type);
  });
}

/** @param {Blob} blob */
export const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());

/**
 * Maps hold numbers as well as colours, so no profile is applied.
 *
 * @param {Uint8Array<ArrayBuffer>} file
 */
export const decode = (file) => createImageBitmap(new Blob([file]), { colorSpaceConversion: 'none' });

/** @param {Uint8Array} file */
const headOf = (file) => String.fromCharCode(...file.subarray(0, 16));

/** @param {Uint8Array} file */
export const isKtx2 = (file) => headOf(file).startsWith('\xabKTX 20');

/**
 * The file itself if glTF can hold it. Anything else that the browser shows, such as SVG or GIF, is redrawn.
 *
 * @type {(file: Uint8Array<ArrayBuffer>, name: string, type: string) => Promise<Uint8Array<ArrayBuffer>>}
 */
export async function asTextureFile(file, name, type) {
  if (isKtx2(file) || /^(\x89PNG|\xff\xd8\xff|RIFF....WEBP|....ftypavi)/s.test(headOf(file))) return file;
  const image = new Image();
  // Only SVG is not told by its content.
  image.src = URL.createObjectURL(new Blob([file], { type: /^(\xef\xbb\xbf)?\s*</.test(headOf(file)) ? 'image/svg+xml' : '' }));
  try {
    await image.decode();
    return await bytesOf(await encode(image, image.width, image.height, type === 'image/jpeg' ? type : 'image/png'));
  } catch {
    throw Object.assign(new Error(`${name} is not an image that this browser can read. Use PNG, JPEG, WebP or KTX2.`), { code: 'image-unreadable' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
