package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.source.HlslException;
import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads an effect's source, and compiles its variants one by one. All that it throws is an {@link
 * EffectProblem}.
 */
public final class EffectCompiler {
  /**
   * Evergine's names for the pass that casts shadows, and for those of a pipeline that is not here.
   */
  private static final String SHADOW_PASS = "ShadowMap";

  private static final List<String> FOREIGN_PASSES = List.of("ZPrePass", "GBuffer");

  private final Sources sources;
  private final List<Baked.Directive> directives;
  private final Map<Document.Block, PassSettings> passes = new LinkedHashMap<>();
  private final List<EffectProblem> warnings = new ArrayList<>();
  private boolean hasGlsl;

  /** Takes a way to find a library's source by its name. */
  public EffectCompiler(String source, Function<String, @Nullable String> libraries) {
    this.sources = new Sources(source, libraries);
    sources.documents().forEach(EffectCompiler::checkTags);
    this.directives = sources.directives();
    for (Document.Block block : sources.effect.blocks(Document.PASS)) {
      if (FOREIGN_PASSES.contains(block.begin().value())) {
        warnings.add(
            sources
                .effect
                .placeOf(block.begin())
                .ignored(
                    "The viewer has no "
                        + block.begin().value()
                        + " pass, so this one is not drawn."));
      } else {
        PassSettings settings = new PassSettings(sources.effect, block);
        passes.put(block, settings);
        hasGlsl |= settings.inGlsl;
      }
    }
  }

  public List<Baked.Directive> directives() {
    return directives;
  }

  /** Takes one choice for each directive. */
  public Baked.Variant compile(List<String> choices) {
    Map<String, String> macros = new LinkedHashMap<>();
    choices.forEach(choice -> macros.put(choice, "1"));
    Resources resources = new Resources(sources, hasGlsl);
    List<Baked.Pass> compiled = new ArrayList<>();
    double reach = 0;
    boolean first = true;
    for (Map.Entry<Document.Block, PassSettings> entry : passes.entrySet()) {
      PassSettings pass = entry.getValue();
      if (pass.requiredWith.isEmpty() || new ArrayList<>(choices).removeAll(pass.requiredWith)) {
        boolean drawn = !pass.name.equals(SHADOW_PASS);
        boolean casts = pass.castsShadow != null ? pass.castsShadow : first && !hasShadowPass();
        Baked.Stages stages = stagesOf(entry.getKey(), pass, macros, resources);
        compiled.add(
            new Baked.Pass(
                pass.name,
                pass.place,
                !pass.hooks.isEmpty(),
                !pass.inGlsl,
                pass.lighting,
                drawn,
                casts,
                pass.layer,
                stages));
        reach = Math.max(reach, pass.reach());
        first &= !drawn;
      }
    }
    if (first) {
      throw sources
          .effect
          .placeOf(0)
          .invalid(
              "The effect has no pass to draw. Write one between [Begin_Pass:Default] and [End_Pass].");
    }
    return new Baked.Variant(
        choices, reach, resources.parameters(), resources.textures(), compiled, warnings);
  }

  private boolean hasShadowPass() {
    for (PassSettings pass : passes.values()) {
      if (pass.name.equals(SHADOW_PASS)) {
        return true;
      }
    }
    return false;
  }

  private static void checkTags(Document document) {
    for (Tag tag : document.tags) {
      Place place = document.placeOf(tag);
      if (Resources.describes(tag)) {
        if (tag.subjectStart() == tag.start()) {
          throw place.invalid(
              tag + " describes a declaration. Put it after that declaration's semicolon.");
        }
      } else if (PassSettings.isSetting(tag)) {
        if (document.library != null) {
          throw place.invalid(
              tag + " is a setting of a pass. Move it from the library to the effect.");
        }
      } else if (!tag.is("Directives") && !tag.is(Sources.INCLUDE)) {
        throw place.unsupported(
            "Vitrine has no metatag "
                + tag
                + ". Check its spelling and its capitals against the list of metatags.");
      }
    }
  }

  private Baked.Stages stagesOf(
      Document.Block block, PassSettings pass, Map<String, String> macros, Resources resources) {
    List<Source> code = sources.of(block);
    if (!pass.hooks.isEmpty()) {
      code.add(0, Hook.prelude(pass.inGlsl));
    }
    try {
      HlslProgram program =
          HlslProgram.compile(
              pass.inGlsl ? sources.layout() : code, withGlslTypes(macros), sources.includes());
      resources.add(program);
      if (!pass.inGlsl) {
        return new HlslPass(program, pass, sources, resources).stages();
      }
      Map<String, String> vertexMacros = new LinkedHashMap<>(macros);
      vertexMacros.put("VERTEX_STAGE", "1");
      return new GlslPass(program, pass, resources)
          .stages(glsl(code, vertexMacros, pass), glsl(code, macros, pass));
    } catch (HlslException e) {
      throw sources.placeOf(e.position(), pass.place).invalid(e.problem());
    }
  }

  /** The layout's macros hold in the pass, but its declarations are written anew. */
  private GlslUnit glsl(List<Source> code, Map<String, String> macros, PassSettings pass) {
    MappedText text = HlslProgram.preprocess(code, macros, sources.includes());
    List<Baked.Line> lines = sources.lines(text, pass.place);
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (sources.isInLayout(text.origins().get(i))) {
        lines.remove(i);
      }
    }
    return new GlslUnit(lines);
  }

  /** One reader serves the resource layout in both languages. */
  private Map<String, String> withGlslTypes(Map<String, String> macros) {
    Map<String, String> all = new LinkedHashMap<>(macros);
    for (int n = 2; n <= 4 && hasGlsl; n++) {
      all.put("vec" + n, "float" + n);
      all.put("ivec" + n, "int" + n);
      all.put("uvec" + n, "uint" + n);
      all.put("bvec" + n, "bool" + n);
      all.put("mat" + n, "float" + n + "x" + n);
      for (int rows = 2; rows <= 4; rows++) {
        all.put("mat" + n + "x" + rows, "float" + n + "x" + rows);
      }
    }
    Words.of(hasGlsl ? "lowp mediump highp" : "").forEach(precision -> all.put(precision, ""));
    return all;
  }
}
