package dev.vitrine.convert.bake;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;

/** The platform's image codecs. */
public interface ImageCodec {
  /** Scales the picture to that size. The name is for a message. */
  Task<Raster> decode(String name, Bytes file, int width, int height);

  Task<Bytes> toPng(Raster raster);
}
