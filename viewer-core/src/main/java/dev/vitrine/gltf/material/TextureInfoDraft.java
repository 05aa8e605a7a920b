package dev.vitrine.gltf.material;

import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Channel.UvPart;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.asset.TextureUse.UvTransform;
import dev.vitrine.gltf.animation.Animatable;
import dev.vitrine.gltf.animation.AnimationTargets;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.texture.Textures;

/** A material's use of a texture while it is read. */
public final class TextureInfoDraft {
  private final int material;
  private final SurfaceMap map;
  private final Textures.Source texture;
  private final AnimationTargets targets;
  private int texCoord;
  private UvTransform transform = UvTransform.IDENTITY;
  private boolean moves;

  TextureInfoDraft(
      int material, SurfaceMap map, Textures.Source texture, AnimationTargets targets) {
    this.material = material;
    this.map = map;
    this.texture = texture;
    this.targets = targets;
  }

  public void readTexCoord(Property set) {
    int asked = set.count(texCoord);
    if (asked < Geometry.MAX_TEX_COORD_SETS) {
      texCoord = asked;
    } else {
      set.repaired(
          "is past the limit of " + Geometry.MAX_TEX_COORD_SETS + " sets of texture coordinates",
          "Set " + texCoord + " is used");
    }
  }

  public void setTransform(UvTransform transform) {
    this.transform = transform;
  }

  /** Lets an animation change part of the transform. */
  public void offer(Property place, UvPart part) {
    targets.offer(
        place,
        new Animatable(
            new Channel.UvTarget(material, map, part),
            part == UvPart.ROTATION ? 1 : 2,
            () -> moves = true));
  }

  TextureUse build() {
    return new TextureUse(
        texture.image(),
        texture.sampler(),
        texCoord,
        moves || !transform.equals(UvTransform.IDENTITY) ? transform : null);
  }
}
