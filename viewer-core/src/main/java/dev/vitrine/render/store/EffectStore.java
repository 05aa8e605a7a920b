package dev.vitrine.render.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Pixels;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Texture;
import dev.vitrine.image.EffectImages;
import dev.vitrine.image.ImageSize;
import dev.vitrine.material.Material;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.material.UserEffect;
import dev.vitrine.material.UserEffects;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.render.texture.TextureUpload;
import dev.vitrine.scene.Viewpoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;

/** Owns the GPU's side of a user's effects on one model, and tells them where things are. */
public final class EffectStore implements Resource {
  private final RenderDevice gpu;
  private final UserEffects effects;
  private final IdentityHashMap<Material, List<Material>> passes = new IdentityHashMap<>();

  /** By the effect's name. */
  private final Map<String, ParameterScope> scopes = new HashMap<>();

  private final List<Texture> textures = new ArrayList<>();
  private boolean uploaded;

  public EffectStore(RenderDevice gpu, UserEffects effects) {
    this.gpu = gpu;
    this.effects = effects;
    effects
        .all()
        .forEach(
            effect ->
                scopes.put(effect.name(), new ParameterScope(gpu.device(), effect.parameters())));
  }

  public UserEffects effects() {
    return effects;
  }

  /** What is drawn in place of a material. */
  public List<Material> passesFor(Material own) {
    List<Material> drawn = passes.get(own);
    if (drawn == null) {
      UserEffect effect = effects.on(own.name());
      drawn = effect == null ? List.of(own) : drawnBy(effect, own);
      passes.put(own, drawn);
    }
    return drawn;
  }

  /**
   * The values and textures of the effect that is on a material; none if it is drawn as its own.
   */
  public List<ParameterScope> scopesFor(Material material) {
    UserEffect effect = effects.on(material.name());
    return effect == null ? List.of() : List.of(scopeOf(effect));
  }

  /** To be called before each frame, and before its shadows. */
  public void describe(Viewpoint viewpoint, Vector3dc origin, int width, int height) {
    if (!uploaded) {
      effects
          .all()
          .forEach(
              effect -> effect.pictures().forEach(picture -> upload(picture, scopeOf(effect))));
      uploaded = true;
    }
    Vector3dc eye = viewpoint.position();
    for (UserEffect effect : effects.all()) {
      Parameters values = effect.parameters();
      values.set("EffectOrigin", origin);
      values.set("EffectEye", eye.x() - origin.x(), eye.y() - origin.y(), eye.z() - origin.z(), 1);
      values.set("EffectViewport", width, height);
    }
  }

  @Override
  public void dispose() {
    scopes.values().forEach(ParameterScope::dispose);
    textures.forEach(Texture::dispose);
  }

  private static List<Material> drawnBy(UserEffect effect, Material own) {
    List<Material> drawn = new ArrayList<>();
    effect.passes().forEach(pass -> drawn.add(own.drawnBy(pass)));
    return drawn;
  }

  private ParameterScope scopeOf(UserEffect effect) {
    return requireNonNull(scopes.get(effect.name()));
  }

  private void upload(UserEffect.Picture picture, ParameterScope scope) {
    TextureUpload upload = new TextureUpload(picture.srgb(), true, false);
    Pixels first = picture.faces().get(0);
    int longest = Math.min(EffectImages.LONGEST_SIDE, gpu.device().capabilities().maxTextureSize());
    Texture texture =
        picture.faces().size() > 1
            ? upload.cube(gpu.device(), picture.faces())
            : upload.run(gpu, first, new ImageSize(first.width(), first.height()).within(longest));
    textures.add(texture);
    scope.setTexture(picture.name(), texture, picture.sampler());
  }
}
