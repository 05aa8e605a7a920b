package dev.vitrine.gltf.document;

import dev.vitrine.json.Json;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.List;

/** Any glTF 2.x is read as 2.0, unless it says that it needs more. */
public final class Versions {
  private Versions() {}

  public static void check(String name, Property root) {
    Property asset = root.get("asset");
    if (root.get("nodes").is(Json.Kind.OBJECT) || root.get("meshes").is(Json.Kind.OBJECT)) {
      throw unsupported(name, "1.0");
    }
    if (!asset.exists() && !root.get("meshes").exists()) {
      throw new Failure(
          ProblemCode.INVALID_MODEL,
          name
              + " is JSON, but not a glTF model: it has no \"asset\" section. Export the model as glTF 2.0 or GLB.");
    }
    Property stated = asset.get("version");
    String version =
        stated.is(Json.Kind.NUMBER) ? Integer.toString((int) stated.number(2)) : stated.label();
    if (!version.isEmpty() && !version.equals("2") && !version.startsWith("2.")) {
      throw unsupported(name, version);
    }
    String least = asset.get("minVersion").label();
    if (!least.isEmpty()
        && !least.startsWith("1.")
        && !List.of("2", "2.0", "2.0.0").contains(least)) {
      throw unsupported(name, least);
    }
  }

  static Failure unsupported(String name, String version) {
    return new Failure(
        ProblemCode.UNSUPPORTED_VERSION,
        name
            + " needs glTF version "
            + version
            + ", and Vitrine reads version 2.0. Export it again as glTF 2.0"
            + (version.startsWith("1") ? ", or upgrade it with gltf-pipeline." : "."));
  }
}
