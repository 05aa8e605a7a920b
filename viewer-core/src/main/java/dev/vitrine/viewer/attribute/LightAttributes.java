package dev.vitrine.viewer.attribute;

import dev.vitrine.camera.Amounts;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.ToneMapping;
import dev.vitrine.viewer.FrameScheduler;
import dev.vitrine.viewer.attribute.Attribute.Flag;
import dev.vitrine.viewer.attribute.Attribute.Numeric;
import dev.vitrine.viewer.attribute.Attribute.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The environment, the shadows, and how light becomes pixels. */
final class LightAttributes {
  static final List<Attribute> ALL =
      List.of(
          new Text("environment-image", (viewer, url) -> viewer.lighting().setEnvironment(url)),
          new Text("skybox-image", (viewer, url) -> viewer.lighting().setSkybox(url)),
          new Text(
              "skybox-height",
              (viewer, height) -> viewer.renderSettings().setSkyHeight(Amounts.number(height, 0))),
          new Text(
              "environment-rotation",
              (viewer, angle) ->
                  viewer.activeCamera().setEnvironmentRotation(Amounts.number(angle, 0))),
          new Numeric(
              "exposure",
              1,
              (viewer, factor) -> viewer.renderSettings().setExposure(Math.max(factor, 0))),
          new Text(
              "tone-mapping",
              (viewer, name) -> viewer.renderSettings().setToneMapping(toneMapping(name))),
          new Numeric(
              "shadow-intensity",
              0,
              (viewer, share) -> viewer.renderSettings().setGroundShadowIntensity(share)),
          new Numeric(
              "shadow-softness",
              1,
              (viewer, share) ->
                  viewer.renderSettings().setGroundShadowSoftness(Math.max(0, Math.min(share, 1)))),
          new Numeric(
              "min-render-scale",
              FrameScheduler.DEFAULT_MIN_RENDER_SCALE,
              (viewer, share) -> viewer.frames().setMinRenderScale(share)),
          Flag.deferred("ambient-occlusion", "screen-space", RenderSettings::setAmbientOcclusion),
          new Flag("light-shadows", (viewer, on) -> viewer.renderSettings().setLightShadows(on)));

  private LightAttributes() {}

  private static ToneMapping toneMapping(@Nullable String name) {
    return switch (name == null ? "" : name) {
      case "aces" -> ToneMapping.ACES;
      case "agx" -> ToneMapping.AGX;
      case "reinhard" -> ToneMapping.REINHARD;
      case "cineon" -> ToneMapping.CINEON;
      case "none", "linear" -> ToneMapping.NONE;
      default -> ToneMapping.NEUTRAL;
    };
  }
}
