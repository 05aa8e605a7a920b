package dev.vitrine.usdz;

import dev.vitrine.gpu.Sampler;
import dev.vitrine.usdz.ShaderInput.Encoding;
import dev.vitrine.usdz.ShaderInput.Lookup;
import java.util.List;
import java.util.Map;

/** A material in the root layer: its surface shader, and the shaders that read its textures. */
record MaterialPrim(String name, PreviewSurface surface, List<UvSet> uvSets) {
  static final String SCOPE = "Materials";

  MaterialPrim(String name, PreviewSurface surface) {
    this(name, surface, surface.uvSets());
  }

  String path() {
    return "/" + StageWriter.ROOT + "/" + SCOPE + "/" + name;
  }

  /** Takes the path of each texture that could be made. */
  void write(UsdaText out, Map<TextureRecipe, String> files) {
    out.def("Material", name).line(connection("token outputs:surface", "Surface", "surface"));
    out.def("Shader", "Surface").line("uniform token info:id = \"UsdPreviewSurface\"");
    for (ShaderInput input : surface.inputs()) {
      String declaration = input.type() + " inputs:" + input.name();
      Lookup lookup = input.lookup();
      if (lookup != null && files.containsKey(lookup.recipe())) {
        out.line(connection(declaration, input.name() + "Texture", lookup.output()));
      } else {
        out.value(declaration, input.value());
      }
    }
    out.line("token outputs:surface").end();
    for (int set = 0; set < uvSets.size(); set++) {
      out.def("Shader", UvSet.primvar(set) + "Reader")
          .line("uniform token info:id = \"UsdPrimvarReader_float2\"")
          .line("string inputs:varname = \"" + UvSet.primvar(set) + "\"")
          .line("float2 outputs:result")
          .end();
    }
    for (ShaderInput input : surface.inputs()) {
      Lookup lookup = input.lookup();
      String file = lookup == null ? null : files.get(lookup.recipe());
      if (lookup != null && file != null) {
        writeTexture(out.def("Shader", input.name() + "Texture"), lookup, file).end();
      }
    }
    out.end();
  }

  private UsdaText writeTexture(UsdaText out, Lookup lookup, String file) {
    String reader = UvSet.primvar(uvSets.indexOf(UvSet.of(lookup.use()))) + "Reader";
    String colorSpace = lookup.encoding() == Encoding.COLOR ? "sRGB" : "raw";
    out.line("uniform token info:id = \"UsdUVTexture\"")
        .line("asset inputs:file = @" + file + "@")
        .line(connection("float2 inputs:st", reader, "result"))
        .line("token inputs:sourceColorSpace = \"" + colorSpace + "\"")
        .line("token inputs:wrapS = \"" + token(lookup.use().sampler().wrapU()) + "\"")
        .line("token inputs:wrapT = \"" + token(lookup.use().sampler().wrapV()) + "\"")
        .value("float4 inputs:scale", lookup.scale());
    if (lookup.encoding() == Encoding.NORMAL) {
      out.value("float4 inputs:bias", -1, -1, -1, 0);
    }
    return out.line(
        (lookup.output().equals("rgb") ? "float3" : "float") + " outputs:" + lookup.output());
  }

  private String connection(String declaration, String shader, String output) {
    return declaration + ".connect = <" + path() + "/" + shader + ".outputs:" + output + ">";
  }

  private static String token(Sampler.Wrap wrap) {
    return switch (wrap) {
      case REPEAT -> "repeat";
      case CLAMP -> "clamp";
      case MIRROR -> "mirror";
    };
  }
}
