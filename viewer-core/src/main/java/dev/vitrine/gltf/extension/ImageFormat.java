package dev.vitrine.gltf.extension;

import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;

/**
 * A texture source in a format beyond PNG and JPEG. Images are told apart by content later on.
 *
 * @param warmUp starts to load the format's decoder
 */
record ImageFormat(String name, Runnable warmUp) implements Extension {
  @Override
  public void announce() {
    warmUp.run();
  }

  @Override
  public Property textureSource(Property own) {
    return own.get("source");
  }
}
