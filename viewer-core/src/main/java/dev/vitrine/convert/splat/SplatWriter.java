package dev.vitrine.convert.splat;

import dev.vitrine.asset.Basis;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.convert.read.Faults;
import dev.vitrine.convert.write.Bounds;
import dev.vitrine.convert.write.NumberBytes;
import dev.vitrine.format.Converter;
import dev.vitrine.gltf.write.BasisWriter;
import dev.vitrine.gltf.write.GlbWriter;
import dev.vitrine.image.raster.Srgb;
import dev.vitrine.json.JsonObject;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;

/**
 * Makes the GLB of some {@link Splats}: one primitive with KHR_gaussian_splatting. Nodes turn it
 * upright, so its numbers stay as the file has them.
 */
public final class SplatWriter {
  private static final String EXTENSION = "KHR_gaussian_splatting";
  private static final int POINTS = 0;
  private static final int UNSIGNED_BYTE = 5121;
  private static final int SHORT = 5122;
  private static final int FLOAT = 5126;
  private static final int ARRAY_BUFFER = 34962;

  private final JsonObject json = new JsonObject();
  private final GlbWriter glb = new GlbWriter(json);
  private final JsonObject primitive = new JsonObject().set("mode", POINTS);
  private final Splats splats;
  private final int count;

  private SplatWriter(Splats splats, int count) {
    this.splats = splats;
    this.count = count;
  }

  public static Converter.Result write(
      String format, Splats splats, Axes axes, Faults faults, Warnings warnings) {
    int count = splats.keepFinite();
    if (count == 0) {
      throw faults.empty("none of its splats is made of finite numbers");
    } else if (count < splats.count) {
      warnings.warn(
          ProblemCode.MODEL_REPAIRED,
          faults.file()
              + " has splats with numbers that are not finite. They are left out, "
              + (splats.count - count)
              + " in all.");
    }
    SplatWriter writer = new SplatWriter(splats, count);
    writer.json.object("asset").set("version", "2.0").set("generator", "Vitrine, from " + format);
    writer.writeAttributes();
    writer.writeScene(faults.file(), axes);
    return new Converter.Result(writer.glb.finish(), axes.basis());
  }

  private void writeScene(String name, Axes axes) {
    json.include("extensionsUsed", EXTENSION);
    primitive
        .object("extensions")
        .object(EXTENSION)
        .set("kernel", "ellipse")
        .set("colorSpace", "srgb_rec709_display");
    JsonObject mesh = new JsonObject();
    mesh.append("primitives", primitive);
    JsonObject root = new JsonObject().set("name", name);
    json.append("nodes", root);
    JsonObject node = new JsonObject().set("name", "Splats").set("rotation", axes.turn());
    node.set("mesh", json.append("meshes", mesh));
    root.set("children", new int[] {json.append("nodes", node)});
    json.set("scene", json.append("scenes", new JsonObject().set("nodes", new int[] {Basis.NODE})));
    BasisWriter.write(axes.basis(), json);
  }

  private void writeAttributes() {
    for (int at = 0; at < 3 * count; at++) {
      splats.scales[at] = Math.abs(splats.scales[at]);
    }
    Bounds.set(addFloats("POSITION", splats.positions), splats.positions, count);
    add("COLOR_0", NumberBytes.of(pointColors(), count), UNSIGNED_BYTE, 4);
    add(EXTENSION + ":ROTATION", NumberBytes.of(unitRotations(), 2 * count), SHORT, 4);
    addFloats(EXTENSION + ":SCALE", splats.scales);
    addFloats(EXTENSION + ":OPACITY", splats.opacities);
    int used = Splats.harmonicsUpTo(splats.degreeInUse());
    for (int harmonic = 0; harmonic < used; harmonic++) {
      int degree = (int) Math.sqrt(harmonic);
      String name = ":SH_DEGREE_" + degree + "_COEF_" + (harmonic - degree * degree);
      addFloats(EXTENSION + name, splats.harmonics[harmonic]);
    }
  }

  /** In shorts, two to an int. One of no length becomes no turn. */
  private int[] unitRotations() {
    float[] rotations = splats.rotations;
    int[] pairs = new int[2 * count];
    for (int splat = 0; splat < count; splat++) {
      double x = rotations[4 * splat];
      double y = rotations[4 * splat + 1];
      double z = rotations[4 * splat + 2];
      double w = x == 0 && y == 0 && z == 0 ? 1 : rotations[4 * splat + 3];
      double scale = Short.MAX_VALUE / Math.sqrt(x * x + y * y + z * z + w * w);
      pairs[2 * splat] = pairOf(scale * x, scale * y);
      pairs[2 * splat + 1] = pairOf(scale * z, scale * w);
    }
    return pairs;
  }

  private static int pairOf(double low, double high) {
    return ((int) Math.floor(low + 0.5) & 0xffff) | (int) Math.floor(high + 0.5) << 16;
  }

  /** What a viewer that lacks the extension draws its points with: linear, and red lowest. */
  private int[] pointColors() {
    float[] linear = ByteTable.of(level -> Srgb.decode(level / 255.0) * 255 + 0.5);
    float[] coefficients = splats.harmonics[0];
    int[] colors = new int[count];
    for (int splat = 0; splat < count; splat++) {
      int color = (int) (splats.opacities[splat] * 255 + 0.5) << 24;
      for (int channel = 0; channel < 3; channel++) {
        double level = 255 * Splats.BASE_HARMONIC * coefficients[3 * splat + channel] + 128;
        color |= (int) linear[level < 0 ? 0 : level > 255 ? 255 : (int) level] << (8 * channel);
      }
      colors[splat] = color;
    }
    return colors;
  }

  private JsonObject addFloats(String semantic, float[] column) {
    int width = column.length / splats.count;
    return add(semantic, NumberBytes.of(column, width * count), FLOAT, width);
  }

  private JsonObject add(String semantic, Bytes data, int componentType, int width) {
    int view = glb.addView(data);
    json.objects("bufferViews").get(view).set("target", ARRAY_BUFFER);
    JsonObject accessor =
        new JsonObject()
            .set("bufferView", view)
            .set("componentType", componentType)
            .set("type", width == 1 ? "SCALAR" : "VEC" + width)
            .set("count", count);
    if (componentType != FLOAT) {
      accessor.set("normalized", true);
    }
    primitive.object("attributes").set(semantic, json.append("accessors", accessor));
    return accessor;
  }
}
