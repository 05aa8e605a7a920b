package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.output.Stage;
import dev.vitrine.hlsl.output.Supply;
import dev.vitrine.hlsl.output.Texture;
import dev.vitrine.hlsl.output.TextureUse;
import dev.vitrine.hlsl.output.Uniform;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a pass in GLSL into functions that the engine can call. The mesh's inputs and the one
 * output become plain globals, and the resource layout is declared for it.
 */
final class GlslPass {
  private final HlslProgram layout;
  private final PassSettings settings;
  private final Resources resources;
  private final boolean version100;
  private final GlslNames names = new GlslNames();
  private final Set<Baked.Reading> readings = new LinkedHashSet<>();

  GlslPass(HlslProgram layout, PassSettings settings, Resources resources, boolean version100) {
    this.version100 = version100;
    this.layout = layout;
    this.settings = settings;
    this.resources = resources;
    layout.uniforms().forEach(uniform -> names.fix(uniform.name(), uniform.glslName()));
  }

  Baked.Stages stages(GlslUnit vertex, GlslUnit pixel) {
    return new Baked.Stages(
        stage(Stage.VERTEX, vertex), stage(Stage.PIXEL, pixel), new ArrayList<>(readings));
  }

  private List<Baked.Line> stage(Stage stage, GlslUnit unit) {
    PassSettings.Entry main = stage == Stage.VERTEX ? settings.vertex : settings.pixel;
    Map<Hook, PassSettings.Entry> hooks = new LinkedHashMap<>(settings.hooks);
    hooks.keySet().removeIf(hook -> hook.stage != stage);
    Set<String> mentioned = new HashSet<>();
    for (PassSettings.Entry entry : main == null ? hooks.values() : List.of(main)) {
      if (!unit.defines(entry.function())) {
        throw entry.missing();
      }
      mentioned.add(entry.function());
    }
    List<GlslUnit.Item> items = unit.reachedFrom(mentioned);
    StringBuilder begin = new StringBuilder();
    List<Baked.Line> lines = declareLayout(mentioned, begin);
    String result = stage == Stage.VERTEX ? "gl_Position" : null;
    Glsl100 old = version100 ? new Glsl100(stage, unit, names) : null;
    if (stage == Stage.PIXEL
        && (mentioned.contains("gl_FragColor") || mentioned.contains("gl_FragData"))) {
      lines.add(new Baked.Line("vec4 " + Glsl100.OUTPUTS + "[1];", settings.place));
      result = Glsl100.OUTPUTS + "[0]";
    }
    for (GlslUnit.Item item : items) {
      List<GlslUnit.Token> tokens = item.tokens();
      int boundary = boundary(item, stage);
      if (boundary >= 0) {
        tokens = variable(tokens, boundary);
        if (stage == Stage.VERTEX) {
          begin.append(names.of(tokens.get(1).text())).append(" = ");
          begin
              .append(
                  tokens.get(0).text()
                      + "("
                      + MeshInputs.vector(tokens.get(1).text(), tokens.get(1).line())
                      + ")")
              .append("; ");
        } else if (result == null && tokens.get(0).text().equals("vec4")) {
          result = names.of(tokens.get(1).text());
        } else {
          throw tokens.get(0).line().unsupported("A pass has one output, which is a vec4.");
        }
      }
      if (!isLeftOut(item, stage)) {
        write(tokens, old, lines);
      }
    }
    lines.add(new Baked.Line("void vitrine_begin() { " + begin + "}", settings.place));
    if (main != null) {
      lines.add(call(main, stage, result));
    }
    hooks.forEach(
        (hook, entry) ->
            lines.addAll(
                hook.adapter(
                    names.of(entry.function()), names.of(hook.struct), names::of, entry.place())));
    return lines;
  }

  /** Where the word stands that makes it an input of the mesh or the pass's output, or -1. */
  private static int boundary(GlslUnit.Item item, Stage stage) {
    if (item.function() != null) {
      return -1;
    }
    return stage == Stage.VERTEX
        ? Math.max(item.indexOf("in"), item.indexOf("attribute"))
        : item.indexOf("out");
  }

  /**
   * Uniforms are declared anew, and a lower precision would hold for the engine's code that
   * follows.
   */
  private boolean isLeftOut(GlslUnit.Item item, Stage stage) {
    boolean idle =
        (version100 && item.indexOf("invariant") == 0 && item.indexOf("varying") < 0)
            || (stage == Stage.PIXEL && item.indexOf("attribute") == 0);
    return idle || item.indexOf("uniform") >= 0 || item.indexOf("precision") >= 0;
  }

  private Baked.Line call(PassSettings.Entry main, Stage stage, @Nullable String result) {
    if (result == null) {
      throw settings.place.invalid(
          "The pass has no output. Declare one for its fragment stage, as in: out vec4 color;");
    }
    String name = stage == Stage.VERTEX ? "vitrine_vertex" : "vitrine_pixel";
    return new Baked.Line(
        "vec4 "
            + name
            + "() { vitrine_begin(); "
            + names.of(main.function())
            + "(); return "
            + result
            + "; }",
        main.place());
  }

  /** The type, the name and the semicolon of an input or an output. */
  private static List<GlslUnit.Token> variable(List<GlslUnit.Token> tokens, int qualifier) {
    int type = tokens.size() - 3;
    boolean plain =
        type == qualifier + 1
            || (type == qualifier + 2 && tokens.get(type - 1).text().endsWith("p"));
    if (!plain || !tokens.get(type + 1).isName()) {
      throw tokens
          .get(qualifier)
          .line()
          .invalid("Declare one variable here, as in: in vec3 Position;");
    }
    return tokens.subList(type, tokens.size());
  }

  private List<Baked.Line> declareLayout(Set<String> mentioned, StringBuilder begin) {
    List<Baked.Line> lines = new ArrayList<>();
    StringBuilder members = new StringBuilder();
    for (Uniform uniform : layout.uniforms()) {
      String length = uniform.arrayLength() > 0 ? "[" + uniform.arrayLength() + "]" : "";
      String declaration = uniform.type().glsl() + " " + uniform.glslName() + length + "; ";
      boolean whole = !uniform.name().contains(".") && !uniform.name().contains("[");
      Supply supply = resources.uniforms().supply(uniform);
      if (mentioned.contains(uniform.name())) {
        resources.uniforms().noteRead(uniform);
      }
      if (supply instanceof Supply.Block) {
        members.append(whole ? declaration : "");
      } else if (mentioned.contains(uniform.name())) {
        lines.add(new Baked.Line(declaration, settings.place));
        begin.append(filling(uniform, supply));
      }
    }
    if (members.length() > 0) {
      lines.add(
          new Baked.Line(
              "layout(std140) uniform " + UniformSources.BLOCK + " { " + members + "};",
              settings.place));
    }
    for (Texture texture : layout.textures()) {
      if (mentioned.contains(texture.name())) {
        String name = names.ofUser(texture.name());
        names.fix(texture.name(), name);
        Baked.Reading reading =
            resources.textures().readingInGlsl(new TextureUse(name, texture, null));
        readings.add(reading);
        lines.add(
            new Baked.Line(
                "uniform " + (reading.cube() ? "samplerCube " : "sampler2D ") + name + ";",
                settings.place));
      }
    }
    return lines;
  }

  /** The statement that gives a global its value from the engine. */
  private static String filling(Uniform uniform, Supply supply) {
    String value =
        supply instanceof Supply.Expression expression
            ? expression.glsl()
            : supply instanceof Supply.Each each ? each.glsl() : uniform.type().glsl() + "(0)";
    return uniform.arrayLength() == 0
        ? uniform.glslName() + " = " + value + "; "
        : "for (int i = 0; i < "
            + uniform.arrayLength()
            + "; i++) "
            + uniform.glslName()
            + "[i] = "
            + value
            + "; ";
  }

  private void write(List<GlslUnit.Token> tokens, @Nullable Glsl100 old, List<Baked.Line> lines) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      GlslUnit.Token token = tokens.get(i);
      boolean member = i > 0 && tokens.get(i - 1).text().equals(".");
      boolean called = i + 1 < tokens.size() && tokens.get(i + 1).text().equals("(");
      String word = token.text();
      if (token.isName() && old != null && !(member && (called || GlslNames.couldSwizzle(word)))) {
        word = old.word(word, called);
      } else if (token.isName()) {
        word = member ? names.afterDot(word) : names.of(word);
      }
      text.append(token.space()).append(word);
      Place line = token.line();
      if (i + 1 == tokens.size() || !tokens.get(i + 1).line().equals(line)) {
        lines.add(new Baked.Line(text.toString().trim(), line));
        text.setLength(0);
      }
    }
  }
}
