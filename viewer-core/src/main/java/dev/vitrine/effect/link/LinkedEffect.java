package dev.vitrine.effect.link;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Members;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.effect.layer.Layer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One variant of a baked effect under a user's options, as the engine takes it. It needs no
 * compiler.
 */
public final class LinkedEffect {
  private final List<Baked.Directive> directives;
  private final Baked.Variant variant;
  private final Options options;
  private final Values values;
  private final Pictures pictures;
  private final DriverLog log = new DriverLog();
  private final List<EffectProblem> warnings;
  private final List<Members> draws = new ArrayList<>();
  private boolean animated;

  /**
   * Throws whatever is wrong with the options.
   *
   * @param modelMaterials the names of the materials on show; empty if there is no model
   * @param glue reads a file of the GLSL that goes round the user's
   */
  public LinkedEffect(
      Baked baked, Options options, List<String> modelMaterials, UnaryOperator<String> glue) {
    this.directives = baked.directives();
    this.variant = variantOf(baked, Baked.Directive.choose(directives, options.directives()));
    this.options = options;
    this.values = new Values(variant.parameters());
    this.pictures = new Pictures(variant.textures(), options.textures());
    this.warnings = new ArrayList<>(variant.warnings());
    applyOptions(modelMaterials);
    warnOfEmptyMatrices();
    linkPasses(glue);
  }

  public Values values() {
    return values;
  }

  /** What the engine is to be given. */
  public Members plan() {
    return new Members()
        .with("materials", options.materials())
        .with("reach", variant.reach())
        .with("animated", animated)
        .with("passes", draws)
        .with("pictures", pictures.describe());
  }

  /** As the element's {@code EffectInfo}. */
  public Members info() {
    List<Baked.Texture> offered = new ArrayList<>(variant.textures());
    offered.removeIf(texture -> texture.source() != null);
    return new Members()
        .withEach("parameters", variant.parameters(), LinkedEffect::describe)
        .withEach("textures", offered, this::describe)
        .withEach(
            "directives",
            directives,
            directive ->
                new Members()
                    .with("name", directive.name())
                    .with("choices", directive.choices())
                    .with("value", variant.choices().get(directives.indexOf(directive))))
        .withEach("warnings", warnings, EffectProblem::describe);
  }

  /** Words the engine's message about a program that the driver refused. */
  public EffectProblem explain(String message) {
    Baked.Pass blamed = variant.passes().get(0);
    for (Baked.Pass pass : variant.passes()) {
      blamed = message.contains(" " + programName(pass) + "/") ? pass : blamed;
    }
    EffectProblem refusal = log.explain(message, blamed.place());
    String excess = DeviceLimits.excess(blamed);
    return excess == null || !refusal.place().equals(blamed.place())
        ? refusal
        : new EffectProblem(refusal.code(), excess + " " + refusal.problem(), blamed.place());
  }

  private static Baked.Variant variantOf(Baked baked, List<String> choices) {
    for (Baked.Variant variant : baked.variants()) {
      if (variant.choices().equals(choices)) {
        return variant;
      }
    }
    throw EffectProblem.inOptions(
        "The effect is not baked for the choices "
            + String.join(" ", choices)
            + ". Bake it with those, or give its source.");
  }

  private static Members describe(Baked.Parameter parameter) {
    Members described =
        new Members()
            .with("name", parameter.name())
            .with("type", parameter.type())
            .with("scalar", parameter.scalar())
            .with("default", parameter.initial())
            .with("color", parameter.color());
    List<Double> range = parameter.range();
    return range.size() < 2
        ? described
        : described.with(
            "range", new Members().with("min", range.get(0)).with("max", range.get(1)));
  }

  private Members describe(Baked.Texture texture) {
    Members described = new Members().with("name", texture.name());
    return pictures.isReadAsCube(texture.name()) ? described.with("cube", true) : described;
  }

  private String programName(Baked.Pass pass) {
    return "of the pass " + pass.name() + (options.name().isEmpty() ? "" : " of " + options.name());
  }

  /**
   * A name that finds nothing is only a warning: another variant, or another model, may have it.
   */
  private void applyOptions(List<String> modelMaterials) {
    options
        .parameters()
        .forEach(
            (name, value) -> {
              if (values.has(name)) {
                values.set(name, value, 0, 0, Easing.named("linear"));
              } else {
                warn("The effect has no parameter " + name + ", so its value is not used.");
              }
            });
    List<String> unknown = new ArrayList<>(options.textures());
    variant.textures().forEach(texture -> unknown.remove(texture.name()));
    unknown.forEach(
        name -> warn("The effect has no texture " + name + ", so its image is not used."));
    List<String> materials = options.materials();
    for (String name : materials == null ? List.<String>of() : materials) {
      if (!modelMaterials.isEmpty() && !modelMaterials.contains(name)) {
        warn("This model has no material " + name + ". Name " + Words.choice(modelMaterials) + ".");
      }
    }
  }

  /**
   * A position that is multiplied by one is nowhere, and nothing else would say why the model is
   * gone.
   */
  private void warnOfEmptyMatrices() {
    for (Baked.Parameter parameter : variant.parameters()) {
      boolean zero = Collections.frequency(parameter.initial(), 0.0) == parameter.initial().size();
      if (parameter.isMatrix() && zero && !options.parameters().containsKey(parameter.name())) {
        warn(
            "Nothing fills the matrix "
                + parameter.name()
                + ", so it is zero. Put a tag such as [WorldViewProjection] after it, or give it a value.");
      }
    }
  }

  private void warn(String problem) {
    warnings.add(Place.NOWHERE.ignored(problem));
  }

  /** A pass that only casts a shadow goes with the first that is drawn. */
  private void linkPasses(UnaryOperator<String> glue) {
    String shadow = "";
    for (Baked.Pass pass : variant.passes()) {
      shadow = pass.drawn() ? shadow : textOf(pass, layersOf(pass)).text("Shadow", glue);
    }
    for (Baked.Pass pass : variant.passes()) {
      if (pass.drawn()) {
        List<Layer> layers = layersOf(pass);
        List<Double> numbers = new ArrayList<>();
        layers.forEach(layer -> numbers.addAll(layer.numbers()));
        PassText text = textOf(pass, layers);
        String casting =
            pass.castsShadow() && shadow.isEmpty() ? text.text("Shadow", glue) : shadow;
        draws.add(
            new Members()
                .with("name", programName(pass))
                .with("text", text.text("Default", glue) + casting)
                .with("layers", numbers)
                .with("wireframe", layers.get(0).isWireframe())
                .with("needsNormals", text.needsNormals()));
        shadow = "";
      }
    }
  }

  private PassText textOf(Baked.Pass pass, List<Layer> layers) {
    String excess = DeviceLimits.excess(pass);
    if (excess != null) {
      warnings.add(pass.place().ignored(excess));
    }
    PassText text = new PassText(pass, layers.get(0), layers.get(2), pictures, log);
    animated |= text.readsTime();
    return text;
  }

  /**
   * On an opaque material, a blended one and glass, each of one side and of two. Hooks start from
   * the material's layer; a complete pass keeps only its sides.
   */
  private List<Layer> layersOf(Baked.Pass pass) {
    pass.layer()
        .forEach(
            (name, value) -> {
              String fault = Layer.fault(name, value);
              if (fault != null) {
                throw pass.place().invalid(fault);
              }
            });
    List<Layer> layers = new ArrayList<>();
    for (String kind : List.of("opaque", "blended", "glass")) {
      for (boolean doubleSided : new boolean[] {false, true}) {
        Layer layer =
            new Layer(pass.hooks() && kind.equals("blended") ? "Alpha" : "Opaque", doubleSided);
        layer.with(options.layer()).with(pass.layer());
        boolean refracts =
            kind.equals("glass") && pass.hooks() && pass.lighting() != Baked.Lighting.OFF;
        layers.add(refracts ? layer.seeingThrough() : layer);
      }
    }
    return layers;
  }
}
