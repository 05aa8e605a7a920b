package dev.vitrine.gltf.extension;

import dev.vitrine.asset.Channel.UvPart;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.gltf.Extension;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.material.TextureInfoDraft;

/** Offset, rotation and scale of one map's texture coordinates. */
final class TextureTransform implements Extension {
  @Override
  public String name() {
    return "KHR_texture_transform";
  }

  @Override
  public void readTextureInfo(Property own, TextureInfoDraft map) {
    float[] offset = own.get("offset").floats(0, 0);
    float[] scale = own.get("scale").floats(1, 1);
    map.setTransform(
        new TextureUse.UvTransform(
            offset[0], offset[1], own.get("rotation").number(0), scale[0], scale[1]));
    map.readTexCoord(own.get("texCoord"));
    map.offer(own.get("offset"), UvPart.OFFSET);
    map.offer(own.get("rotation"), UvPart.ROTATION);
    map.offer(own.get("scale"), UvPart.SCALE);
  }
}
