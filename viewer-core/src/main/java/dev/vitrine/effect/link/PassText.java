package dev.vitrine.effect.link;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.layer.Layer;
import java.util.List;
import java.util.function.UnaryOperator;

/** Sets one pass of the user's in the GLSL that joins it to the engine's shaders. */
final class PassText {
  /** How the names of the functions in environment.glsl start. */
  static final String ENVIRONMENT_READ = "vitrine_environment";

  private static final int MOST_TEX_COORD_SETS = 8;

  private final Baked.Pass pass;
  private final Layer onOpaque;
  private final Layer onBlended;
  private final String vertex;
  private final String pixel;
  private final StringBuilder definitions = new StringBuilder();

  /** The layers are those that the pass has on an opaque material and on a blended one. */
  PassText(Baked.Pass pass, Layer onOpaque, Layer onBlended, Pictures pictures, DriverLog log) {
    this.pass = pass;
    this.onOpaque = onOpaque;
    this.onBlended = onBlended;
    this.vertex = log.numbered(pass.stages().vertex());
    this.pixel = log.numbered(pass.stages().pixel());
    List<Baked.Reading> readings = pass.stages().readings();
    for (int i = 0; i < readings.size(); i++) {
      define(readings.get(i).uniform(), pictures.nameFor(readings.get(i)) + "_" + i);
    }
    describeCode();
    describeLayer();
  }

  boolean readsTime() {
    return (vertex + pixel).contains("vitrine_Time(");
  }

  boolean needsNormals() {
    return vertex.contains("vitrine_hookVertex(")
        || vertex.contains("vitrine_NORMAL(")
        || vertex.contains("vitrine_TANGENT(")
        || vertex.contains("vitrine_BINORMAL(")
        || (onOpaque.isWireframe() && onOpaque.culledFacing() != 0);
  }

  /** The pass in the form of the engine's effects, under the name of its purpose there. */
  String text(String purpose, UnaryOperator<String> glue) {
    return "[Begin_Pass:"
        + purpose
        + "]\n"
        + (purpose.equals("Shadow") ? "#define CASTING\n" : "")
        + definitions
        + glue.apply("opening.glsl")
        + glue.apply("values.glsl")
        + ((vertex + pixel).contains(ENVIRONMENT_READ) ? glue.apply("environment.glsl") : "")
        + "#ifdef VERTEX_STAGE\n"
        + vertex
        + "\n#else\n"
        + pixel
        + "\n#endif\n"
        + glue.apply(pass.hooks() ? "hooks.glsl" : "complete.glsl")
        + "[End_Pass]\n";
  }

  private void describeCode() {
    int sets = 1;
    for (int set = 1; set < MOST_TEX_COORD_SETS; set++) {
      sets = vertex.contains("vitrine_TEXCOORD(" + set) ? set + 1 : sets;
    }
    define("WANTED_TEX_COORD_SETS", String.valueOf(sets));
    defineIf("COMPLETE", !pass.hooks());
    defineIf("DEPTH_FROM_ZERO", pass.direct3d());
    defineIf("PIXELS_READ_WORLD", pixel.contains("vitrine_World"));
    defineIf("HOOKS_VERTEX", vertex.contains("vitrine_hookVertex("));
    defineIf("HOOKS_SURFACE", pixel.contains("vitrine_hookSurface("));
    defineIf("HOOKS_COLOR", pixel.contains("vitrine_hookColor("));
    defineIf("LIGHTING_" + pass.lighting().name(), true);
  }

  private void describeLayer() {
    define("ALPHA_ON_OPAQUE", alphaUse(onOpaque));
    define("ALPHA_ON_BLENDED", alphaUse(onBlended));
    defineIf("CHOOSES_FACES", onOpaque.choosesFaces());
    define(
        "CULLED_EDGE_FACING", String.valueOf(onOpaque.isWireframe() ? onOpaque.culledFacing() : 0));
  }

  private static String alphaUse(Layer layer) {
    return !layer.blends()
        ? "ALPHA_UNUSED"
        : layer.multipliesByAlpha() ? "ALPHA_STRAIGHT" : "ALPHA_PREMULTIPLIED";
  }

  private void defineIf(String name, boolean wanted) {
    if (wanted) {
      define(name, "1");
    }
  }

  private void define(String name, String value) {
    definitions.append("#define ").append(name).append(' ').append(value).append('\n');
  }
}
