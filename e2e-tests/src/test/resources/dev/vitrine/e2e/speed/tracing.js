// Judges either path tracer by the same measure. Its times are in milliseconds from the navigation.

/** Levels of red, green and blue over mid grey, and alpha. */
async function pixelsOf(blob) {
  const picture = await createImageBitmap(blob);
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d', { willReadFrequently: true });
  canvas.drawImage(picture, 0, 0);
  const { data } = canvas.getImageData(0, 0, picture.width, picture.height);
  return Array.from(data, (level, i) => (i % 4 === 3 ? level : 128 + ((level - 128) * data[i | 3]) / 255));
}

/** The root mean square of the differences, where the converged picture shows something. */
function errorOf(pixels, converged) {
  const squares = pixels.map((level, i) => (level - converged[i]) ** 2).filter((_, i) => i % 4 < 3 && converged[i | 3] > 0);
  if (squares.length < pixels.length / 50) throw new Error('The converged picture shows next to nothing');
  return Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length);
}

export async function judge({ times, converged, picturesAt }, { counts, allowedError }) {
  const truth = await pixelsOf(converged);
  let samples, error;
  for (samples of counts) {
    const pictures = await Promise.all((await picturesAt(samples)).map(pixelsOf));
    error = Math.min(...pictures.map((pixels) => errorOf(pixels, truth)));
    if (error <= allowedError) break;
  }
  return { first: times[0], each: (times.at(-1) - times[0]) / (times.length - 1), clean: times[samples - 1], samples, error };
}
