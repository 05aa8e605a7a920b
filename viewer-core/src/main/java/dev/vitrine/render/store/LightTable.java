package dev.vitrine.render.store;

import dev.vitrine.asset.Light;
import dev.vitrine.material.Parameters;
import dev.vitrine.scene.LightSource;
import dev.vitrine.scene.Scene;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The scene's punctual lights as shaders read them. Each has four rows: its position, or with a w
 * of zero its direction; its colour, and the inverse square of its range; the way back along its
 * axis; and its cone's scale and offset, its shadow's tile or -1, and how far to step off a
 * shadowed surface.
 */
public final class LightTable {
  /** As many as fit the smallest uniform block that WebGL 2 allows, with room to spare. */
  public static final int MOST_LIGHTS = 128;

  private static final int FLOATS = 16;

  private final Scene scene;
  private final Parameters parameters;
  private final Vector3d back = new Vector3d();
  private List<LightSource> lights = List.of();
  private int wanted;
  private float[] rows = new float[0];

  public LightTable(Scene scene, Parameters parameters) {
    this.scene = scene;
    this.parameters = parameters;
  }

  /**
   * Follows the scene's structure. While there is room a hidden light keeps its place, so that
   * showing it needs no other program. Says whether the lights are now others.
   */
  public boolean select() {
    List<LightSource> before = lights;
    List<LightSource> present = new ArrayList<>(scene.lights());
    present.removeIf(LightTable::isOfAnotherScene);
    if (present.size() > MOST_LIGHTS) {
      present.removeIf(light -> !light.transform().isShown());
    }
    wanted = present.size();
    lights = present.subList(0, Math.min(wanted, MOST_LIGHTS));
    return !lights.equals(before);
  }

  public List<LightSource> lights() {
    return lights;
  }

  /** How many there would be if there were room. */
  public int wanted() {
    return wanted;
  }

  public void write(Vector3dc origin) {
    rows = parameters.edit("LightRows", lights.size() * FLOATS);
    for (int i = 0; i < lights.size(); i++) {
      LightSource light = lights.get(i);
      Matrix4dc world = light.transform().world();
      int at = i * FLOATS;
      back.set(world.m20(), world.m21(), world.m22());
      back.div(Math.max(back.length(), Double.MIN_NORMAL));
      if (light.kind() == Light.Kind.DIRECTIONAL) {
        put(at, back.x, back.y, back.z, 0);
      } else {
        put(at, world.m30() - origin.x(), world.m31() - origin.y(), world.m32() - origin.z(), 1);
      }
      float[] color = light.value(Light.Value.COLOR);
      double intensity = light.transform().isShown() ? light.value(Light.Value.INTENSITY)[0] : 0;
      double range = light.kind() == Light.Kind.DIRECTIONAL ? 0 : light.value(Light.Value.RANGE)[0];
      put(
          at + 4,
          color[0] * intensity,
          color[1] * intensity,
          color[2] * intensity,
          range > 0 ? 1 / (range * range) : 0);
      put(at + 8, back.x, back.y, back.z, 0);
      if (light.kind() == Light.Kind.SPOT) {
        double outer = Math.cos(light.value(Light.Value.OUTER_CONE_ANGLE)[0]);
        double scale =
            1 / Math.max(Math.cos(light.value(Light.Value.INNER_CONE_ANGLE)[0]) - outer, 1e-3);
        put(at + 12, scale, -outer * scale, -1, 0);
      } else {
        put(at + 12, 0, 1, -1, 0);
      }
    }
  }

  /** Follows {@link #write}, in the same frame. */
  public void setShadow(int light, int tile, double surfaceStep) {
    rows[light * FLOATS + 14] = (float) tile;
    rows[light * FLOATS + 15] = (float) surfaceStep;
  }

  private static boolean isOfAnotherScene(LightSource light) {
    for (Transform above = light.transform(); above != null; above = above.parent()) {
      if (above.isHiddenBy(Transform.Hider.SCENE)) {
        return true;
      }
    }
    return false;
  }

  private void put(int at, double x, double y, double z, double w) {
    rows[at] = (float) x;
    rows[at + 1] = (float) y;
    rows[at + 2] = (float) z;
    rows[at + 3] = (float) w;
  }
}
