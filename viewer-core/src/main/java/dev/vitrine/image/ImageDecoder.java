package dev.vitrine.image;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Capabilities;
import dev.vitrine.gpu.Pixels;
import dev.vitrine.problem.Warnings;

/** Turns an image file into pixels for the GPU, off the main thread. */
public interface ImageDecoder {
  /**
   * Decodes PNG, JPEG, WebP, AVIF or KTX2, told apart by content. Colour profiles are ignored,
   * alpha is not premultiplied, the first row is the top one, and an image larger than {@code
   * limits} allow is scaled down with a warning. Fails with a message that names the image.
   */
  Task<Pixels> decode(String name, Bytes file, Capabilities limits, Warnings warnings);
}
