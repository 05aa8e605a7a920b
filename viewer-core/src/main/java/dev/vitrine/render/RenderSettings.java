package dev.vitrine.render;

import dev.vitrine.gpu.Texture;
import dev.vitrine.material.UserEffect;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/**
 * How a viewer wants its pictures lit and developed. The renderer reads it afresh for each frame,
 * and owns none of it.
 */
public final class RenderSettings {
  @Nullable Texture environment;
  @Nullable Texture sky;
  double environmentTurn;
  double exposure = 1;
  ToneMapping toneMapping = ToneMapping.NEUTRAL;
  double groundHeight;
  double groundShadowIntensity;
  double groundShadowSoftness = 1;
  boolean lightShadows;
  double pixelRatio = 1;
  DebugView debugView = DebugView.NONE;
  int guides;
  @Nullable Vector4dc section;
  private @Nullable UserEffect effect;

  /**
   * Takes a cube map from {@link EnvironmentPass}, and a panorama or cube map to show behind the
   * model.
   */
  public void setEnvironment(@Nullable Texture prefiltered, @Nullable Texture skybox) {
    environment = prefiltered;
    sky = skybox;
  }

  /** Turns the surroundings about +Y. */
  public void setEnvironmentTurn(double radians) {
    environmentTurn = radians;
  }

  public void setExposure(double value) {
    exposure = value;
  }

  public void setToneMapping(ToneMapping value) {
    toneMapping = value;
  }

  public void setGroundHeight(double y) {
    groundHeight = y;
  }

  public void setGroundShadowIntensity(double value) {
    groundShadowIntensity = value;
  }

  public void setGroundShadowSoftness(double value) {
    groundShadowSoftness = value;
  }

  public void setDebugView(DebugView view) {
    debugView = view;
  }

  /** A debug view shows the model's own materials. */
  public @Nullable UserEffect effect() {
    return debugView == DebugView.NONE ? effect : null;
  }

  public void setEffect(@Nullable UserEffect value) {
    effect = value;
  }

  public void setGuide(Guide guide, boolean shown) {
    guides = shown ? guides | guide.bit() : guides & ~guide.bit();
  }

  boolean shows(Guide guide) {
    return (guides & guide.bit()) != 0;
  }

  public @Nullable Vector4dc section() {
    return section;
  }

  /** Cuts away the points whose dot product with a plane is above zero. */
  public void setSection(@Nullable Vector4dc plane) {
    section = plane;
  }

  public void setLightShadows(boolean cast) {
    lightShadows = cast;
  }

  /** Device pixels to a CSS pixel, which points are sized in. */
  public void setPixelRatio(double ratio) {
    pixelRatio = ratio;
  }
}
