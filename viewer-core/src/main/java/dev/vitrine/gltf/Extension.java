package dev.vitrine.gltf;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.SurfaceDraft;
import dev.vitrine.gltf.material.TextureInfoDraft;
import dev.vitrine.gltf.mesh.PrimitiveDraft;
import dev.vitrine.gltf.node.NodeDraft;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the reading of a file. A hook is called where the extension appears on that kind of
 * object, with {@code own} being the extension's object there. An extension keeps no state.
 */
public interface Extension {
  String name();

  /** Called at the start, if the file says that it uses the extension. */
  default void announce() {}

  default void readRoot(Property own, ModelDraft model) {}

  default void readNode(Property own, NodeDraft node, ModelDraft model) {}

  default void readPrimitive(Property own, PrimitiveDraft primitive, ModelDraft model) {}

  default void readMaterial(Property own, SurfaceDraft surface) {}

  default void readTextureInfo(Property own, TextureInfoDraft map) {}

  /** The index of an image to use in place of a texture's own. */
  default @Nullable Property textureSource(Property own) {
    return null;
  }

  /** The bytes to use in place of a buffer view's own. */
  default @Nullable Task<Bytes> readBufferView(Property own, ModelDraft model) {
    return null;
  }

  /** What an animation channel changes, in place of its node and path. */
  default @Nullable Animatable readChannelTarget(Property own, ModelDraft model) {
    return null;
  }
}
