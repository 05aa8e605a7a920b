package dev.vitrine.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Surface;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.TextureBuilder;
import java.util.Arrays;
import java.util.Map;

/** A model of one triangle to build on, and an importer that records what it does. */
public abstract class ImportTest {
  protected static final double[] TRIANGLE = {0, 0, 0, 1, 0, 0, 0, 2, 0};
  protected static final double[] UP = {0, 0, 1, 0, 0, 1, 0, 0, 1};
  protected static final double[] TWO_KEYS = {0, 2};

  protected final TestImporter importer = new TestImporter();
  protected final GltfBuilder gltf = new GltfBuilder();
  protected final MaterialBuilder material = gltf.material("Paint");
  protected final MeshBuilder mesh = gltf.mesh();
  protected final PrimitiveBuilder primitive =
      mesh.primitive().positions(TRIANGLE).material(material);
  protected final NodeBuilder node = gltf.node("Triangle").mesh(mesh);

  protected Asset load() {
    return importer.load(gltf);
  }

  protected Geometry geometry() {
    return load().meshes().get(0).primitives().get(0).geometry();
  }

  protected Surface surface() {
    return load().materials().get(0);
  }

  protected TextureBuilder texture() {
    return gltf.texture(new byte[] {1, 2, 3}, "image/png");
  }

  protected Asset loadSeparateFiles(String... leftOut) {
    Map<String, byte[]> files = gltf.files("m");
    Arrays.stream(leftOut).forEach(files::remove);
    return importer.with(files).load(files.get("m.gltf"));
  }

  protected void assertRefused(ProblemCode code, String... parts) {
    assertRefused(gltf.glb(), code, parts);
  }

  protected void assertRefused(byte[] file, ProblemCode code, String... parts) {
    assertThatThrownBy(() -> importer.load(file))
        .hasMessageContainingAll(parts)
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.problem().code()).isEqualTo(code));
  }

  protected void assertWarned(ProblemCode code, String... parts) {
    assertThat(importer.warnings)
        .anySatisfy(
            warning -> {
              assertThat(warning.code()).isEqualTo(code);
              assertThat(warning.message()).contains(parts);
            });
  }
}
