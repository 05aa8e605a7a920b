package dev.vitrine.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Basis;
import dev.vitrine.asset.Geometry;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Primitive;
import dev.vitrine.asset.Surface;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.format.Conversion;
import dev.vitrine.format.Formats;
import dev.vitrine.format.ImportContext;
import dev.vitrine.format.ModelFormat;
import dev.vitrine.format.TestFormats;
import dev.vitrine.image.raster.JdkImageCodec;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.part.InProcessParts;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.problem.Warnings;
import dev.vitrine.scene.Transform;
import dev.vitrine.vfs.JvmPlatform;
import dev.vitrine.vfs.LocalFile;
import dev.vitrine.vfs.ModelCatalog;
import dev.vitrine.vfs.Platform;
import dev.vitrine.vfs.ScriptedNetwork;
import dev.vitrine.vfs.Transfer;
import dev.vitrine.vfs.VirtualFileSystem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Takes files the whole way: through the file system, the converters' part and the importer. */
abstract class ConverterTest {
  final List<String> warnings = new ArrayList<>();
  final ScriptedNetwork network = new ScriptedNetwork();

  /** What is dropped with the model. */
  final Map<String, byte[]> beside = new TreeMap<>();

  List<String> models;
  ModelFormat.Opened opened;

  private final ManualScheduler scheduler = new ManualScheduler();
  private final InProcessParts host = new InProcessParts(scheduler);
  private final Formats formats = TestFormats.builtIn(scheduler);
  private final JvmPlatform jvm = new JvmPlatform();
  private final VirtualFileSystem vfs =
      new VirtualFileSystem(formats.signatures(), new Platform(network, jvm, jvm, scheduler));

  ConverterTest() {
    host.services.put(
        Conversion.PART,
        Conversion.service(Converters.all(new JdkImageCodec(), JacksonJson::parse, scheduler)));
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  Asset drop(String name, String text) {
    return drop(name, bytes(text));
  }

  Asset drop(String name, byte[] content) {
    List<LocalFile> files = new ArrayList<>(List.of(LocalFile.of(name, Bytes.of(content))));
    beside.forEach((path, file) -> files.add(LocalFile.of(path, Bytes.of(file))));
    return open(transfer -> vfs.openFiles(files, transfer));
  }

  Asset link(String url) {
    return open(transfer -> vfs.openUrl(url, transfer));
  }

  void assertRefused(String name, byte[] content, ProblemCode code, String... words) {
    Failure failure = catchThrowableOfType(Failure.class, () -> drop(name, content));
    assertThat(failure).as("a failure").isNotNull().hasMessageContainingAll(words);
    assertThat(failure.problem().code()).isEqualTo(code);
  }

  List<Primitive> primitives() {
    return opened.asset().meshes().stream().flatMap(mesh -> mesh.primitives().stream()).toList();
  }

  Geometry geometry() {
    assertThat(primitives()).hasSize(1);
    return primitives().get(0).geometry();
  }

  Surface surface(int primitive) {
    return opened.asset().materials().get(primitives().get(primitive).material());
  }

  /** A pixel of the first primitive's map, as 0xAARRGGBB. */
  int texel(SurfaceMap map, int x, int y) {
    return JdkImageCodec.read(
            opened.asset().images().get(surface(0).maps().get(map).image()).file().toArray())
        .getRGB(x, y);
  }

  List<String> nodeNames() {
    return opened.asset().nodes().stream().map(Node::name).toList();
  }

  /** The corners of all triangles, in metres with +Y up. */
  List<Vector3d> corners() {
    List<Vector3d> corners = new ArrayList<>();
    addCorners(Basis.NODE, new Matrix4d(), corners);
    return corners;
  }

  double area() {
    List<Vector3d> corners = corners();
    double area = 0;
    for (int i = 0; i < corners.size(); i += 3) {
      area +=
          corners
                  .get(i + 1)
                  .sub(corners.get(i))
                  .cross(corners.get(i + 2).sub(corners.get(i)))
                  .length()
              / 2;
    }
    return area;
  }

  void assertCorner(int index, double x, double y, double z) {
    Vector3d corner = corners().get(index);
    assertThat(new double[] {corner.x, corner.y, corner.z})
        .containsExactly(new double[] {x, y, z}, within(1e-6));
  }

  static void assertNear(float[] found, double... expected) {
    double[] wide = new double[found.length];
    Arrays.setAll(wide, i -> found[i]);
    assertThat(wide).containsExactly(expected, within(0.002));
  }

  private void addCorners(int index, Matrix4d above, List<Vector3d> corners) {
    Node node = opened.asset().nodes().get(index);
    Matrix4d world = new Matrix4d(above).mul(Transform.matrixOf(node.placement(), new Matrix4d()));
    if (node.mesh() != Asset.NONE) {
      for (Primitive primitive : opened.asset().meshes().get(node.mesh()).primitives()) {
        float[] xyz = primitive.geometry().positions().toFloats();
        for (int vertex : primitive.geometry().triangleCorners()) {
          corners.add(
              world.transformPosition(
                  new Vector3d(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2])));
        }
      }
    }
    for (int child : node.children()) {
      addCorners(child, world, corners);
    }
  }

  private Asset open(Function<Transfer, Task<ModelCatalog>> source) {
    warnings.clear();
    Warnings warn =
        (code, message) -> {
          // Tangents are made only in a browser.
          if (code != ProblemCode.TANGENTS_FAILED) {
            warnings.add(code.id() + ": " + message);
          }
        };
    Cancellation cancellation = new Cancellation();
    Transfer transfer = new Transfer(warn, fraction -> {}, cancellation, false, false);
    Task<ModelFormat.Opened> task =
        source
            .apply(transfer)
            .then(
                catalog -> {
                  models = catalog.models();
                  return catalog.open(models.get(0), transfer);
                })
            .then(
                files ->
                    formats.open(
                        files,
                        new ImportContext(
                            new Parts(host), (index, image) -> {}, warn, cancellation)));
    scheduler.runDeferred();
    opened = task.result();
    return opened.asset();
  }
}
