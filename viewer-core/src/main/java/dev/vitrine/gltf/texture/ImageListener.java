package dev.vitrine.gltf.texture;

import dev.vitrine.asset.Image;

/** Hears of each image in use as soon as its bytes are there, so that decoding can start early. */
@FunctionalInterface
public interface ImageListener {
  void arrived(int index, Image image);
}
