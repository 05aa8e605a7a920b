package dev.vitrine.viewer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.Elements;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.camera.Framing;
import dev.vitrine.gpu.RecordingDevice;
import dev.vitrine.gpu.Target;
import dev.vitrine.gpu.Texture;
import dev.vitrine.inspect.GeometryCounts;
import dev.vitrine.inspect.Hit;
import dev.vitrine.inspect.Hotspot;
import dev.vitrine.render.store.SplatStore;
import dev.vitrine.samples.Component;
import dev.vitrine.samples.Entry;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.PrimitiveBuilder;
import dev.vitrine.samples.Rgba;
import dev.vitrine.samples.Shapes;
import dev.vitrine.samples.Splat;
import dev.vitrine.splat.data.Layout;
import dev.vitrine.splat.paint.SplatPainter;
import dev.vitrine.splat.work.SplatWork;
import dev.vitrine.viewer.attribute.Attributes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Splats through the importer, their painter and its workers. The camera starts on +Z. */
class SplatsTest {
  private static final String DRAW = "splats/Default";

  private final TestHost host = new TestHost();
  private final Viewer viewer = host.viewer;
  private final GltfBuilder gltf = new GltfBuilder();

  @BeforeEach
  void addParts() {
    host.parts.painters.put(SplatStore.PART, SplatPainter::new);
    host.parts.services.put(SplatWork.PART, new SplatWork());
    set(
        "min-camera-orbit=auto auto 0m",
        "max-camera-orbit=auto auto 99m",
        "camera-target=0m 0m 0m",
        "camera-orbit=0deg 90deg 10m");
  }

  private void set(String... attributes) {
    for (String attribute : attributes) {
      String[] parts = attribute.split("=", -1);
      Attributes.apply(viewer, parts[0], parts[1]);
    }
    viewer.jumpCameraToGoal();
  }

  private PrimitiveBuilder cloud(Splat... splats) {
    MeshBuilder mesh = gltf.mesh();
    gltf.node("Cloud").mesh(mesh);
    return mesh.splats(splats);
  }

  private void open() {
    host.open(gltf);
    host.run(20);
  }

  /** The words that were last written to the texture of this width. */
  private int[] written(int width) {
    Bytes texels = Bytes.of(new byte[0]);
    for (Object event : host.device.events) {
      if (event instanceof RecordingDevice.Rows rows
          && rows.texture().descriptor().width() == width) {
        texels = rows.texels();
      }
    }
    return words(texels);
  }

  private static int[] words(Bytes texels) {
    return Elements.packed(texels, 1, ComponentType.UNSIGNED_INT, false).toInts();
  }

  private int[] order() {
    return Arrays.stream(written(Layout.ROW / 4))
        .filter(entry -> entry != Layout.NO_SPLAT)
        .toArray();
  }

  private int[] packed(int count) {
    return Arrays.copyOf(written(2 * Layout.ROW), count * Layout.SPLAT_WORDS);
  }

  private @Nullable Hit pick(double u, double v) {
    return viewer
        .loadedModel()
        .picker()
        .pick(viewer.activeCamera().aim(), 1, u, v, viewer.renderSettings().section());
  }

  @Test
  void theFirstPictureIsOfSortedSplatsWithOneSample() {
    cloud(Splat.at(0, 0, 1), Splat.at(0, 0, -1), Splat.at(0, 0, 0));
    open();
    assertThat(host.news).containsExactly("load");
    assertThat(host.framesShown).isEqualTo(host.device.draws(DRAW).size());
    assertThat(host.device.draws("surface/Default")).isEmpty();
    assertThat(order()).containsExactly(1, 2, 0);
    assertThat(GeometryCounts.shown(viewer.loadedModel().model().scene()))
        .isEqualTo(new GeometryCounts(0, 0, 3, 0));
    assertThat(host.device.targets())
        .filteredOn(Target.Multisampled.class::isInstance)
        .singleElement()
        .matches(target -> ((Target.Multisampled) target).samples() == 1);
  }

  @Test
  void aModelWithoutSplatsStartsNoPart() {
    host.parts.painters.clear();
    gltf.node("Box").mesh(Shapes.cube(1), gltf.material("Plain"));
    open();
    assertThat(host.news).containsExactly("load");
    assertThat(host.parts.started).isEmpty();
  }

  @Test
  void theOrderIsByDistanceButForAnOrthographicEyeByDepth() {
    cloud(Splat.at(0, 0, 0), Splat.at(6, 0, 1));
    open();
    assertThat(order()).containsExactly(1, 0);
    set("orthographic=");
    host.run(10);
    assertThat(order()).containsExactly(0, 1);
  }

  @Test
  void farStraysCostTheOrderNoPrecisionAndAreNotFramed() {
    Random random = new Random(1);
    int count = 40_000;
    double[][] places = new double[count][];
    Arrays.setAll(
        places,
        i -> random.doubles(3, -1, 1).map(x -> (float) (x * (i % 50 == 7 ? 1e9 : 1))).toArray());
    cloud(
        Arrays.stream(places)
            .map(at -> Splat.at(at[0], at[1], at[2]).size(0.001))
            .toArray(Splat[]::new));
    open();
    assertThat(order()).hasSize(count).doesNotHaveDuplicates();
    double[] distances =
        Arrays.stream(order())
            .filter(i -> i % 50 != 7)
            .mapToDouble(i -> new Vector3d(places[i]).distance(0, 0, 10))
            .toArray();
    assertThat(IntStream.range(1, distances.length))
        .allMatch(i -> distances[i] < distances[i - 1] + 1e-4);
    assertThat(viewer.camera().framing().size().distance(2, 2, 2)).isLessThan(0.02);
  }

  @Test
  void framingTakesInTheSplatsThemselves() {
    cloud(Splat.at(1, 2, 3).size(2, 0.5, 0.25).rotate(90, 0, 0, 1));
    open();
    Framing framing = viewer.camera().framing();
    assertThat(framing.center().distance(1, 2, 3)).isLessThan(1e-5);
    assertThat(framing.size().distance(2, 8, 1)).isLessThan(1e-5);
  }

  @Test
  void primitivesAndInstancesAreSortedTogetherAndHiddenOnesLeftOut() {
    MeshBuilder pair = gltf.mesh();
    pair.splats(Splat.at(0, 0, 1), Splat.at(0, 0, -1));
    gltf.node("Copies").mesh(pair).instances("TRANSLATION", 0, 0, 0, 0, 0, 0.5);
    gltf.node("Mirrored").mesh(pair).scale(1, 1, -3);
    open();
    // The lowest bit tells the pair's splats apart, and the rest numbers the instance.
    assertThat(order()).containsExactly(4, 1, 3, 0, 2, 5);
    viewer.withModel(loaded -> loaded.outline().isolate(1));
    host.run(10);
    assertThat(order()).containsExactly(4, 5);
  }

  @Test
  void aMovedCameraDrawsTheLastOrderAndSettlesOnTheNext() {
    cloud(Splat.at(0, 0, 1), Splat.at(0, 0, -1));
    open();
    assertThat(host.parts.running).as("those that pack have ended").hasSize(1);
    host.parts.idle();
    assertThat(host.parts.running).containsExactly(SplatWork.PART);
    int drawn = host.device.draws(DRAW).size();
    set("camera-orbit=180deg 90deg 10m");
    Task<Task.Done> settled = viewer.whenSettled();
    host.run(1);
    assertThat(host.device.draws(DRAW)).hasSize(drawn + 1);
    assertThat(order()).containsExactly(1, 0);
    assertThat(settled.isEnded()).isFalse();
    assertThat(host.run(10)).isFalse();
    assertThat(order()).containsExactly(0, 1);
    assertThat(settled.isEnded()).isTrue();
  }

  @Test
  void aClipMovesSplatsAndDoesNotHoldUpSettling() {
    cloud(Splat.at(0, 0, 0));
    MeshBuilder mesh = gltf.mesh();
    mesh.splats(Splat.at(0, 0, 0));
    NodeBuilder mover = gltf.node("Mover").mesh(mesh).at(0, 0, -1);
    gltf.clip("Pass").channel(mover, "translation", new double[] {0, 10}, 0, 0, -1, 0, 0, 9);
    set("autoplay=");
    open();
    assertThat(order()).containsExactly(1, 0);
    Task<Task.Done> settled = viewer.whenSettled();
    host.run(100);
    assertThat(order()).containsExactly(0, 1);
    assertThat(settled.isEnded()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "NORMALIZED_BYTE, UNSIGNED_BYTE, NORMALIZED_UNSIGNED_BYTE",
    "NORMALIZED_SHORT, NORMALIZED_UNSIGNED_BYTE, NORMALIZED_UNSIGNED_SHORT",
    "FLOAT, UNSIGNED_SHORT, FLOAT",
    "FLOAT, NORMALIZED_UNSIGNED_SHORT, FLOAT"
  })
  void everyAllowedTypeIsPackedAsFloatsAre(Component rotation, Component scale, Component opacity) {
    Splat splat =
        Splat.at(1, 2, 3).size(1, 0, 1).rotate(120, 1, -1, 1).color(Rgba.RED.withAlpha(0.2));
    PrimitiveBuilder primitive = cloud(splat, splat);
    open();
    int[] fromFloats = packed(2);
    primitive
        .attribute("POSITION", "VEC3", Component.SHORT, 1, 2, 3, 1, 2, 3)
        .attribute(
            Splat.attribute("ROTATION"),
            "VEC4",
            rotation,
            .25,
            -.25,
            .25,
            .25,
            -.25,
            .25,
            -.25,
            -.25)
        .attribute(Splat.attribute("SCALE"), "VEC3", scale, 1, 0, 1, 1, 0, 1)
        .attribute(Splat.attribute("OPACITY"), "SCALAR", opacity, 0.2, 0.2);
    open();
    assertThat(host.news).containsExactly("load", "load");
    assertThat(packed(2)).isEqualTo(fromFloats);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.001", "2, 0.3", "3, 40"})
  void harmonicsKeepAHundredthOfTheirLargest(int degree, double largest) {
    Splat splat = Splat.at(0, 0, 0);
    int count = (degree + 1) * (degree + 1) - 1;
    double[] given = new Random(degree).doubles(3L * count, -largest, largest).toArray();
    for (int i = 0; i < count; i++) {
      int l = (int) Math.sqrt(i + 1);
      splat.harmonic(l, i + 1 - l * l, given[3 * i], given[3 * i + 1], given[3 * i + 2]);
    }
    cloud(splat);
    open();
    List<int[]> textures =
        host.device.events.stream()
            .filter(RecordingDevice.Rows.class::isInstance)
            .map(rows -> words(((RecordingDevice.Rows) rows).texels()))
            .toList();
    double step = Math.pow(2, ((textures.get(0)[3] >> 8) & 255) / 8.0 - 20) / 127;
    for (int i = 0; i < given.length; i++) {
      byte stored = (byte) (textures.get(1)[i / 12 * 3 + i % 3] >> (i / 3 % 4 * 8));
      assertThat(stored * step).isCloseTo(given[i], within(largest / 100));
    }
  }

  @Test
  void interleavedAndIndexedSplatsAreRead() {
    PrimitiveBuilder primitive =
        cloud(Splat.at(1, 2, 3).size(4, 5, 6), Splat.at(0, 0, 0), Splat.at(7, 8, 9).size(1, 2, 3));
    open();
    int[] apart = packed(3);
    Entry view =
        gltf.data()
            .view(Component.FLOAT.pack(4, 5, 6, 1, 2, 3, 1, 1, 1, 0, 0, 0, 1, 2, 3, 7, 8, 9))
            .set("byteStride", 24);
    primitive
        .attribute(
            "POSITION",
            gltf.data()
                .emptyAccessor("VEC3", Component.FLOAT, 3)
                .set("bufferView", view)
                .set("byteOffset", 12))
        .attribute(
            Splat.attribute("SCALE"),
            gltf.data().emptyAccessor("VEC3", Component.FLOAT, 3).set("bufferView", view));
    open();
    assertThat(packed(3)).isEqualTo(apart);
    primitive.indices(2, 0);
    open();
    assertThat(order()).hasSize(2);
    assertThat(packed(2))
        .startsWith(Arrays.copyOf(apart, 8))
        .endsWith(Arrays.copyOfRange(apart, 16, 24));
  }

  @Test
  void faultyNumbersAreLeftOutOrMendedWithOneWarning() {
    cloud(
        Splat.at(Double.NaN, 0, 0),
        Splat.at(0, 0, 1).size(-1),
        Splat.at(0, 0, 2).harmonic(1, 2, 0, 1 / 0.0, 0),
        Splat.at(0, 0, 3),
        Splat.at(0, 0, 4).color(Rgba.CLEAR));
    open();
    assertThat(host.news).containsExactly("warning model-repaired", "load");
    assertThat(host.messages.get(0))
        .contains("not finite are in 2 of the model's 5", "zero is in 1 of");
    assertThat(order()).containsExactly(1, 3);
  }

  @Test
  void anUnknownKernelFallsBackToTheEllipse() {
    cloud(Splat.at(0, 0, 0)).extension(Splat.EXTENSION, "kernel", "cube");
    gltf.require(Splat.EXTENSION);
    open();
    assertThat(host.news).containsExactly("warning model-repaired", "load");
    assertThat(host.messages.get(0)).contains("kernel is unknown", "ellipse");
  }

  private void expectError(String code, String words, Consumer<PrimitiveBuilder> damage) {
    GltfBuilder broken = new GltfBuilder();
    MeshBuilder mesh = broken.mesh();
    broken.node("Cloud").mesh(mesh);
    damage.accept(mesh.splats(Splat.at(0, 0, 0), Splat.at(1, 0, 0).harmonic(2, 0, 1, 1, 1)));
    host.open(broken);
    host.run(20);
    assertThat(host.news).last().isEqualTo("error " + code);
    assertThat(host.messages).last().asString().contains(words);
  }

  @Test
  void whatCannotBeDrawnIsNamed() {
    String invalid = "invalid-model";
    expectError(invalid, "mode must be 0", it -> it.mode(PrimitiveBuilder.Mode.LINES));
    expectError(invalid, "SCALE is missing", it -> it.without(Splat.attribute("SCALE")));
    expectError(
        invalid, "1_COEF_2 is missing", it -> it.without(Splat.attribute("SH_DEGREE_1_COEF_2")));
    expectError(
        invalid,
        "OPACITY refers to an accessor with 1 elements",
        it -> it.attribute(Splat.attribute("OPACITY"), "SCALAR", 1));
    expectError(
        invalid, "needs 4", it -> it.attribute(Splat.attribute("ROTATION"), "VEC3", new double[6]));
    expectError(invalid, "Every splat", it -> it.positions(Double.NaN, 0, 0, 0, 1 / 0.0, 0));
    host.parts.services.clear();
    expectError("engine-unavailable", SplatWork.PART, it -> {});
    host.parts.painters.clear();
    expectError("engine-unavailable", SplatStore.PART, it -> {});
  }

  @Test
  void instancesCountTowardsTheLimit() {
    MeshBuilder mesh = gltf.mesh();
    mesh.splats(IntStream.range(0, 2049).mapToObj(i -> Splat.at(i, 0, 0)).toArray(Splat[]::new));
    gltf.node("Crowd").mesh(mesh).instances("TRANSLATION", new double[3 * 2048]);
    open();
    assertThat(host.news).containsExactly("error model-too-large");
    assertThat(host.messages.get(0)).contains("more than 4194304 splats");
  }

  @Test
  void aLostContextUploadsAgainAndClosingFreesAll() {
    cloud(Splat.at(0, 0, 1).harmonic(1, 0, 1, 1, 1), Splat.at(0, 0, -1));
    open();
    host.replaceDevice();
    viewer.contextLost();
    Task<Task.Done> settled = viewer.whenSettled();
    host.run(20);
    assertThat(settled.isEnded()).isTrue();
    assertThat(order()).containsExactly(1, 0);
    assertThat(host.device.draws("splats/Colors")).hasSize(1);
    viewer.suspend();
    host.parts.idle();
    assertThat(host.parts.running).isEmpty();
    assertThat(host.device.live())
        .noneMatch(
            held -> held instanceof Texture texture && texture.descriptor().width() >= Layout.ROW);
  }

  @Test
  void aPickStopsOnTheFirstSolidSplatAndItsAnchorFollowsTheNode() {
    MeshBuilder mesh = gltf.mesh();
    mesh.splats(
        Splat.at(0, 0, 3).size(0.2).color(Rgba.WHITE.withAlpha(0.1)),
        Splat.at(0.1, 0, 1).size(2, 2, 0).rotate(45, 0, 1, 0),
        Splat.at(0, 0, -1).size(0.2));
    gltf.node("Cloud").mesh(mesh).scale(1, 1, 2);
    open();
    viewer.resize(1000, 1000, 1);
    host.run(2);
    Hit hit = requireNonNull(pick(0.5, 0.5));
    assertThat(hit.position().distance(0, 0, 2.2)).isLessThan(1e-3);
    assertThat(hit.normal().distance(new Vector3d(2, 0, 1).normalize())).isLessThan(0.15);
    Hotspot hotspot = new Hotspot(null, null, "0 0 0 0 0 0 0 1.1");
    assertThat(hit.anchor().shares()[2]).isCloseTo(1.1, within(1e-3));
    set("scale=2 2 2");
    host.run(2);
    assertThat(hotspot.follow(viewer.loadedModel().model(), true)).isTrue();
    assertThat(hotspot.position().z()).isCloseTo(4.4, within(1e-9));
  }

  @Test
  void aPickHeedsSectionsMeshesAndEmptySpace() {
    cloud(Splat.at(0, 0, 2).size(0.1), Splat.at(0, 0, -2).size(0.1));
    gltf.node("Wall").mesh(Shapes.plane(0.5, 0.5), gltf.material("Plain"));
    open();
    assertThat(requireNonNull(pick(0.5, 0.5)).position().z()).isCloseTo(2, within(1e-6));
    assertThat(pick(0.9, 0.5)).isNull();
    set("section-plane=0 0 1 1");
    assertThat(requireNonNull(pick(0.5, 0.5)).anchor().node()).isEqualTo(1);
    set("section-plane=0 0 1 -1");
    assertThat(requireNonNull(pick(0.5, 0.5)).position().z()).isCloseTo(-2, within(1e-6));
  }
}
