package dev.vitrine.effect.baked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled effect: what the compiler gives the viewer, at once or through a file. It holds the
 * user's code alone. That meets the engine's shaders only through names that start with {@code
 * vitrine_}, which the viewer defines, so a file stays valid when those shaders change.
 */
public record Baked(List<Directive> directives, List<Variant> variants) {
  public static final String FORMAT = "vitrine-effect";

  /** The newest. The second added cube textures, and samplers that name a texture. */
  public static final int VERSION = 2;

  /** The oldest version that can hold it, so that as many viewers as possible read it. */
  int version() {
    boolean grown = false;
    for (Variant variant : variants) {
      for (Texture texture : variant.textures()) {
        grown |= texture.source() != null;
      }
      for (Pass pass : variant.passes()) {
        for (Reading reading : pass.stages().readings()) {
          grown |= reading.cube();
        }
      }
    }
    return grown ? VERSION : 1;
  }

  /** Exactly one of its choices is defined as a macro; by default the first. */
  public record Directive(String name, List<String> choices) {
    /** One choice for each directive, from those that are asked for by name. */
    public static List<String> choose(List<Directive> directives, Map<String, String> asked) {
      List<String> names = new ArrayList<>();
      List<String> chosen = new ArrayList<>();
      for (Directive directive : directives) {
        String choice = asked.getOrDefault(directive.name, directive.choices.get(0));
        if (!directive.choices.contains(choice)) {
          throw EffectProblem.inOptions(
              "The directive "
                  + directive.name
                  + " has no choice "
                  + choice
                  + ". Give it "
                  + Words.choice(directive.choices)
                  + ".");
        }
        names.add(directive.name);
        chosen.add(choice);
      }
      for (String name : asked.keySet()) {
        if (!names.contains(name)) {
          throw EffectProblem.inOptions(
              "The effect has no directive "
                  + name
                  + ". "
                  + (names.isEmpty() ? "Leave it out." : "Name " + Words.choice(names) + "."));
        }
      }
      return chosen;
    }
  }

  /**
   * The effect under one choice for each directive.
   *
   * @param reach how far vertices may leave the model's sphere, in radii of it
   */
  public record Variant(
      List<String> choices,
      double reach,
      List<Parameter> parameters,
      List<Texture> textures,
      List<Pass> passes,
      List<EffectProblem> warnings) {}

  /**
   * A value that the user sets.
   *
   * @param uniform its name in the GLSL
   * @param scalar "float", "int", "uint" or "bool"
   * @param range the least and the greatest value for a control, or empty
   */
  public record Parameter(
      String name,
      String uniform,
      String type,
      String scalar,
      List<Double> initial,
      List<Double> range,
      boolean color) {
    /** Or an array of them. No other type of either language has an x in its name. */
    public boolean isMatrix() {
      return type.startsWith("mat") || type.contains("x");
    }
  }

  /**
   * An image that the user gives.
   *
   * @param map the map of the material that is read if they give none, or null for white
   * @param source for a sampler of Direct3D 9, the texture whose image it reads unless it is given
   *     one itself
   */
  public record Texture(String name, @Nullable String map, boolean srgb, @Nullable String source) {
    public Texture(String name, @Nullable String map, boolean srgb) {
      this(name, map, srgb, null);
    }
  }

  /**
   * One program.
   *
   * @param hooks whether it hooks into the built-in material, and is not complete in itself
   * @param direct3d whether its projections take depth from 0 to 1
   * @param layer its settings, by name
   */
  public record Pass(
      String name,
      Place place,
      boolean hooks,
      boolean direct3d,
      Lighting lighting,
      boolean drawn,
      boolean castsShadow,
      Map<String, String> layer,
      Stages stages) {}

  /** Whether a pass with hooks is lit. */
  public enum Lighting {
    MATERIAL,
    ON,
    OFF
  }

  /** The GLSL of a pass, and the sampler uniforms that it declares. */
  public record Stages(List<Line> vertex, List<Line> pixel, List<Reading> readings) {}

  /** A line of GLSL, and where it came from. */
  public record Line(String glsl, Place origin) {}

  /**
   * One way in which a texture is read.
   *
   * @param wrapU 0 repeats, 1 clamps and 2 mirrors, as in {@code wrapV}
   */
  public record Reading(
      String uniform, String texture, boolean smooth, int wrapU, int wrapV, boolean cube) {}
}
