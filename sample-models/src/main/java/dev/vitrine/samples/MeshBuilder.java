package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.function.Function;

/** A mesh: a list of primitives. */
public final class MeshBuilder extends Part<MeshBuilder> {
  private final BinaryData data;

  MeshBuilder(BinaryData data, ArrayNode meshes) {
    super(meshes);
    this.data = data;
  }

  @Override
  MeshBuilder self() {
    return this;
  }

  /** Adds a primitive that has no attribute yet. */
  public PrimitiveBuilder primitive() {
    return new PrimitiveBuilder(data, json().withArray("primitives"));
  }

  /** Adds a primitive with the shape's positions, normals, tangents, UVs and indices. */
  public PrimitiveBuilder primitive(Shape shape) {
    return primitive()
        .positions(shape.positions())
        .attribute("NORMAL", "VEC3", shape.normals())
        .attribute("TANGENT", "VEC4", shape.tangents())
        .attribute("TEXCOORD_0", "VEC2", shape.uvs())
        .indices(shape.indices());
  }

  /** Adds a primitive of sRGB splats, all in floats, with the highest degree that any has. */
  public PrimitiveBuilder splats(Splat... splats) {
    PrimitiveBuilder primitive =
        primitive()
            .mode(PrimitiveBuilder.Mode.POINTS)
            .extension(Splat.EXTENSION, "kernel", "ellipse")
            .extension(Splat.EXTENSION, "colorSpace", "srgb_rec709_display")
            .positions(gather(splats, splat -> splat.position))
            .attribute(Splat.attribute("ROTATION"), "VEC4", gather(splats, splat -> splat.rotation))
            .attribute(Splat.attribute("SCALE"), "VEC3", gather(splats, splat -> splat.scale))
            .attribute(
                Splat.attribute("OPACITY"),
                "SCALAR",
                gather(splats, splat -> new double[] {splat.opacity}));
    int degree = Arrays.stream(splats).mapToInt(splat -> splat.degree).max().orElse(0);
    for (int index = 0; index < (degree + 1) * (degree + 1); index++) {
      int l = (int) Math.sqrt(index);
      int n = index - l * l;
      String name = Splat.attribute("SH_DEGREE_" + l + "_COEF_" + n);
      primitive.attribute(name, "VEC3", gather(splats, splat -> splat.coefficient(l, n)));
    }
    return primitive;
  }

  /** The morph targets' weights at rest. */
  public MeshBuilder weights(double... weights) {
    return set("weights", weights);
  }

  private static double[] gather(Splat[] splats, Function<Splat, double[]> numbers) {
    return Arrays.stream(splats).map(numbers).flatMapToDouble(Arrays::stream).toArray();
  }
}
