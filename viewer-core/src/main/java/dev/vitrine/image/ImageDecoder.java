package dev.vitrine.image;

import dev.vitrine.async.Task;
import dev.vitrine.gpu.Pixels;

/** The platform's way from an image file to pixels for the GPU, off the main thread. */
public interface ImageDecoder {
  /**
   * Gives the numbers that the file holds, with the top row first: no colour profile is applied,
   * and alpha is not multiplied in. Fails with a message that names the image.
   */
  Task<Pixels> decode(EncodedImage image, DecodePlan plan);
}
