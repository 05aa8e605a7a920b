package dev.vitrine.render.store;

import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import dev.vitrine.image.ImageSize;
import dev.vitrine.material.Material;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.UserEffect;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.texture.TextureUpload;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.joml.Vector3dc;

/** Owns the GPU's side of a user's effect on one model, and tells the effect where things are. */
public final class EffectStore implements Resource {
  public final UserEffect effect;
  public final ParameterScope scope;

  private final RenderDevice gpu;
  private final IdentityHashMap<Material, List<Material>> passes = new IdentityHashMap<>();
  private final List<Texture> textures = new ArrayList<>();

  public EffectStore(RenderDevice gpu, UserEffect effect) {
    this.effect = effect;
    this.scope = new ParameterScope(gpu.device(), effect.parameters);
    this.gpu = gpu;
  }

  /** What is drawn in place of a material. */
  public List<Material> passesFor(Material own) {
    List<Material> drawn = passes.get(own);
    if (drawn == null) {
      drawn = new ArrayList<>();
      for (UserEffect.Pass pass : effect.passes) {
        drawn.add(own.drawnBy(pass));
      }
      drawn = effect.covers.test(own.name()) ? drawn : List.of(own);
      passes.put(own, drawn);
    }
    return drawn;
  }

  /** To be called before each frame, and before its shadows. */
  public void describe(Viewpoint viewpoint, Vector3dc origin, int width, int height) {
    while (textures.size() < effect.pictures.size()) {
      UserEffect.Picture picture = effect.pictures.get(textures.size());
      int longest =
          Math.min(UserEffect.Picture.LONGEST_SIDE, gpu.device().capabilities().maxTextureSize());
      ImageSize size =
          new ImageSize(picture.pixels.width(), picture.pixels.height()).within(longest);
      Texture texture = new TextureUpload(picture.srgb, true, false).run(gpu, picture.pixels, size);
      textures.add(texture);
      scope.setTexture(picture.name, texture, picture.sampler);
    }
    Parameters values = effect.parameters;
    Vector3dc eye = viewpoint.position();
    values.set("EffectOrigin", origin);
    values.set("EffectEye", eye.x() - origin.x(), eye.y() - origin.y(), eye.z() - origin.z(), 1);
    values.set("EffectViewport", width, height);
  }

  @Override
  public void dispose() {
    scope.dispose();
    for (Texture texture : textures) {
      texture.dispose();
    }
  }
}
