package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Baked;
import dev.vitrine.effect.baked.EffectProblem;
import dev.vitrine.effect.baked.Place;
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
  /** Evergine's passes for targets that are not here. */
  private static final List<String> FOREIGN_PASSES = List.of("ZPrePass", "GBuffer", "LPP_GBuffer");

  /** One more, which is drawn as a colour if the effect has nothing else to show. */
  private static final String DISTORTION_PASS = "Distortion";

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
    List<Document.Block> blocks = sources.effect.blocks(Document.PASS);
    for (Document.Block block : blocks) {
      String name = block.begin().value();
      Place place = sources.effect.placeOf(block.begin());
      boolean distorts = name.equals(DISTORTION_PASS);
      if (FOREIGN_PASSES.contains(name) || (distorts && hasDefault(blocks))) {
        warnings.add(
            place.ignored("The viewer has no " + name + " pass, so this one is not drawn."));
        continue;
      }
      if (distorts) {
        warnings.add(
            place.ignored("The viewer distorts nothing, so this pass is drawn as a colour."));
      }
      PassSettings settings = new PassSettings(sources.effect, block);
      passes.put(block, settings);
      warnings.addAll(settings.warnings());
      hasGlsl |= settings.inGlsl;
    }
  }

  private static boolean hasDefault(List<Document.Block> passes) {
    List<String> names = new ArrayList<>();
    passes.forEach(pass -> names.add(pass.begin().value()));
    return names.contains("Default");
  }

  public List<Baked.Directive> directives() {
    return directives;
  }

  /** Takes one choice for each directive. */
  public Baked.Variant compile(List<String> choices) {
    Map<String, String> macros = new LinkedHashMap<>();
    choices.forEach(choice -> macros.put(choice, "1"));
    Resources resources = Resources.of(sources, hasGlsl);
    List<Baked.Pass> compiled = new ArrayList<>();
    double reach = 0;
    boolean first = true;
    for (Map.Entry<Document.Block, PassSettings> entry : passes.entrySet()) {
      PassSettings pass = entry.getValue();
      if (pass.requiredWith.isEmpty() || new ArrayList<>(choices).removeAll(pass.requiredWith)) {
        boolean drawn = !pass.onlyCasts();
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
    List<EffectProblem> all = new ArrayList<>(warnings);
    all.addAll(resources.descriptions().warnings());
    return new Baked.Variant(
        choices,
        reach,
        resources.uniforms().parameters(),
        resources.textures().textures(),
        compiled,
        all);
  }

  private boolean hasShadowPass() {
    for (PassSettings pass : passes.values()) {
      if (pass.onlyCasts()) {
        return true;
      }
    }
    return false;
  }

  private static void checkTags(Document document) {
    for (Tag tag : document.tags) {
      Place place = document.placeOf(tag);
      if (Descriptions.describes(tag)) {
        if (!tag.followsDeclaration()) {
          throw place.invalid(
              tag + " describes a declaration. Put it after that declaration's semicolon.");
        }
      } else if (PassSettings.isSetting(tag)) {
        if (document.library != null) {
          throw place.invalid(
              tag + " is a setting of a pass. Move it from the library to the effect.");
        }
      } else if (Descriptions.isUnknown(tag)
          && (!tag.followsDeclaration() || document.isInPass(tag))) {
        throw Descriptions.unknown(tag, place);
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
      return pass.inGlsl
          ? glslStages(code, pass, macros, resources)
          : hlslStages(code, pass, macros, resources);
    } catch (HlslException e) {
      throw sources.placeOf(e.position(), pass.place).invalid(e.problem());
    }
  }

  private Baked.Stages hlslStages(
      List<Source> code, PassSettings pass, Map<String, String> macros, Resources resources) {
    if (pass.writesOnlyDepth()) {
      code.add(0, HlslPass.NO_PIXEL_SHADER);
    }
    HlslProgram program = compile(code, macros);
    resources.add(program, false);
    Baked.Stages linear =
        new HlslPass(program, pass, sources, resources, ColorSpace.LINEAR).stages();
    ColorSpace colors =
        sources.mention(ColorSpace.MACRO)
            ? ColorSpace.of(code, linear, macros.containsKey(ColorSpace.MACRO))
            : ColorSpace.LINEAR;
    return colors.equals(ColorSpace.LINEAR)
        ? linear
        : new HlslPass(program, pass, sources, resources, colors).stages();
  }

  private Baked.Stages glslStages(
      List<Source> code, PassSettings pass, Map<String, String> macros, Resources resources) {
    Map<String, String> vertexMacros = new LinkedHashMap<>(macros);
    vertexMacros.put("VERTEX_STAGE", "1");
    HlslProgram layout = compile(sources.layout(), macros);
    GlslUnit vertex = glsl(code, vertexMacros, pass);
    GlslUnit pixel = glsl(code, macros, pass);
    List<Source> loose = LooseUniforms.of(sources, layout, List.of(vertex, pixel));
    if (!loose.isEmpty()) {
      List<Source> all = sources.layout();
      all.addAll(loose);
      layout = compile(all, macros);
    }
    boolean old = vertex.isVersion100() || pixel.isVersion100();
    resources.add(layout, old);
    return new GlslPass(layout, pass, resources, old).stages(vertex, pixel);
  }

  private HlslProgram compile(List<Source> code, Map<String, String> macros) {
    return HlslProgram.compile(code, withGlslTypes(macros), sources.includes());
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
    if (hasGlsl) {
      all.putAll(Map.of("lowp", "", "mediump", "", "highp", "", "samplerCube", "samplerCUBE"));
    }
    return all;
  }
}
