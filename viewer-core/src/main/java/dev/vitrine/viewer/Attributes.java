package dev.vitrine.viewer;

import dev.vitrine.camera.Amounts;
import dev.vitrine.camera.OrbitSettings;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.render.settings.ToneMapping;
import org.jspecify.annotations.Nullable;

/**
 * Gives each of the element's attributes its meaning. A null value is an attribute that is not
 * there.
 */
public final class Attributes {
  private Attributes() {}

  /** An attribute that means nothing to the engine is ignored. */
  public static void apply(Viewer viewer, String name, @Nullable String value) {
    OrbitSettings.Attribute orbit = orbitAttribute(name);
    if (orbit != null) {
      viewer.setCameraAttribute(orbit, value);
    } else {
      applyMotion(viewer, name, value);
      applyLight(viewer, name, value);
      applyModel(viewer, name, value);
      InspectionAttributes.apply(viewer, name, value);
    }
    viewer.invalidate();
  }

  private static OrbitSettings.@Nullable Attribute orbitAttribute(String name) {
    return switch (name) {
      case "camera-orbit" -> OrbitSettings.Attribute.ORBIT;
      case "min-camera-orbit" -> OrbitSettings.Attribute.MIN_ORBIT;
      case "max-camera-orbit" -> OrbitSettings.Attribute.MAX_ORBIT;
      case "camera-target" -> OrbitSettings.Attribute.TARGET;
      case "field-of-view" -> OrbitSettings.Attribute.FIELD_OF_VIEW;
      case "min-field-of-view" -> OrbitSettings.Attribute.MIN_FIELD_OF_VIEW;
      case "max-field-of-view" -> OrbitSettings.Attribute.MAX_FIELD_OF_VIEW;
      default -> null;
    };
  }

  private static void applyMotion(Viewer viewer, String name, @Nullable String value) {
    Turntable turntable = viewer.turntable;
    switch (name) {
      case "disable-zoom" -> viewer.controls().setZoomEnabled(value == null);
      case "disable-pan" -> viewer.controls().setPanEnabled(value == null);
      case "auto-rotate" -> turntable.enabled = value != null;
      case "auto-rotate-delay" ->
          turntable.delaySeconds =
              Amounts.number(value, Turntable.DEFAULT_DELAY_MILLISECONDS) / 1000;
      case "rotation-per-second" ->
          turntable.radiansPerSecond =
              Amounts.parse(value, 1)[0].resolve(
                  Turntable.DEFAULT_RADIANS_PER_SECOND, Turntable.DEFAULT_RADIANS_PER_SECOND);
      default -> {}
    }
  }

  private static void applyLight(Viewer viewer, String name, @Nullable String value) {
    RenderSettings renderSettings = viewer.renderSettings;
    switch (name) {
      case "environment-image" -> viewer.lighting.setEnvironment(value);
      case "skybox-image" -> viewer.lighting.setSkybox(value);
      case "exposure" -> renderSettings.setExposure(Math.max(Amounts.number(value, 1), 0));
      case "tone-mapping" -> renderSettings.setToneMapping(toneMapping(value == null ? "" : value));
      case "shadow-intensity" -> renderSettings.setGroundShadowIntensity(Amounts.number(value, 0));
      case "shadow-softness" ->
          renderSettings.setGroundShadowSoftness(
              Math.max(0, Math.min(Amounts.number(value, 1), 1)));
      case "light-shadows" -> renderSettings.setLightShadows(value != null);
      default -> {}
    }
  }

  private static ToneMapping toneMapping(String name) {
    return switch (name) {
      case "aces" -> ToneMapping.ACES;
      case "agx" -> ToneMapping.AGX;
      case "none" -> ToneMapping.NONE;
      default -> ToneMapping.NEUTRAL;
    };
  }

  private static void applyModel(Viewer viewer, String name, @Nullable String value) {
    ModelSettings wanted = viewer.modelSettings;
    switch (name) {
      case "with-credentials" -> viewer.setWithCredentials(value != null);
      case "animation-crossfade-duration" ->
          wanted.crossfadeSeconds = Amounts.number(value, 300) / 1000;
      case "variant-name" -> {
        wanted.variant = value;
        viewer.withModel(loaded -> wanted.applyVariant(loaded.model()));
      }
      case "animation-name" -> {
        wanted.clip = value;
        viewer.withModel(wanted::applyClip);
      }
      case "autoplay" -> {
        wanted.autoplay = value != null;
        viewer.withModel(wanted::applyAutoplay);
      }
      case "orientation" -> {
        wanted.orientation = value;
        viewer.placeModel();
      }
      case "scale" -> {
        wanted.scale = value;
        viewer.placeModel();
      }
      default -> {}
    }
  }
}
