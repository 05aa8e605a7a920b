package dev.vitrine.trace.light;

import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.trace.scene.TracedMaterial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The texture that trace/table.glsl reads: all materials, then their maps, then the lights. */
final class SceneTable implements Resource {
  private static final int WIDTH = 1024;
  private static final int FLOATS_PER_LIGHT = 16;

  private final List<Texture> textures = new ArrayList<>();
  private final Directives directives = new Directives();

  SceneTable(
      Device device, List<TracedMaterial> materials, float[] lightRows, ParameterScope scope) {
    Rows rows = new Rows();
    Rows maps = new Rows();
    GlassAlbedo glass = new GlassAlbedo();
    // Sorted, so that the order of the materials makes no other program.
    Set<String> needed = new TreeSet<>();
    for (TracedMaterial material : materials) {
      MaterialRows packed = new MaterialRows(material);
      packed.write(rows, maps, materials.size() * MaterialRows.COUNT, glass);
      packed.addDirectives(needed);
    }
    needed.forEach(name -> directives.enable(name, true));
    rows.addAll(maps.toArray(maps.count()));
    int firstLight = rows.count();
    addShiningLights(lightRows, rows);
    scope.parameters().set("LightRange", firstLight, rows.count());
    directives.enable("PUNCTUAL_LIGHTS", rows.count() > firstLight);

    int height = rows.count() / WIDTH + 1;
    Texture table =
        device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA32F, WIDTH, height));
    textures.add(table);
    table.writeRows(0, height, rows.toArray(WIDTH * height));
    scope.setTexture("SceneTable", table, Sampler.EXACT);
    if (glass.isWanted()) {
      Texture albedos = glass.upload(device);
      textures.add(albedos);
      scope.setTexture("GlassAlbedo", albedos, Sampler.BILINEAR_CLAMP);
    }
  }

  Directives directives() {
    return directives;
  }

  @Override
  public void dispose() {
    textures.forEach(Resource::dispose);
  }

  /** A hidden light keeps its rows in real time, with a colour of zero. */
  private static void addShiningLights(float[] lights, Rows rows) {
    for (int at = 0; at < lights.length; at += FLOATS_PER_LIGHT) {
      if (lights[at + 4] + lights[at + 5] + lights[at + 6] > 0) {
        rows.addAll(Arrays.copyOfRange(lights, at, at + FLOATS_PER_LIGHT));
      }
    }
  }
}
