package dev.vitrine.trace.scene;

import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.SurfaceValue;
import java.util.Map;

/**
 * A material as it stands, with its maps in the atlas.
 *
 * @param places for each map, the four numbers that the shader's {@code readMap} takes
 */
public record TracedMaterial(Surface surface, Map<SurfaceMap, float[]> places) {
  /** How often a unit of its area is picked as a light, beside other materials'. */
  public float emitterWeight() {
    if (surface.features().contains(Surface.Feature.UNLIT)) {
      return 0;
    }
    float[] color = surface.value(SurfaceValue.EMISSIVE);
    float strength = surface.value(SurfaceValue.EMISSIVE_STRENGTH)[0];
    return Math.max((color[0] + color[1] + color[2]) / 3 * strength, 0);
  }
}
