package dev.vitrine.render.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.samples.MaterialBuilder;
import dev.vitrine.samples.MeshBuilder;
import dev.vitrine.samples.NodeBuilder;
import dev.vitrine.samples.Shapes;
import dev.vitrine.scene.Box;
import dev.vitrine.scene.MeshRenderer;
import dev.vitrine.scene.Transform;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a change costs, in meshes visited, bytes sent and draws, is the same for ten times the
 * parts. They stand in groups of 100 in a row, and each group is one node before its parts.
 */
class CostOfChangeTest {
  private static final int PARTS_OF_A_GROUP = 100;
  private static final int MATERIALS = 2;
  private static final int GROUP = 1 + PARTS_OF_A_GROUP;
  private static final int PART = GROUP + 50;

  private static final int RECORD_BYTES = 64;
  private static final int PIECE_BYTES = 2 * RECORD_BYTES;
  private static final int PAGE_BYTES = 16 * RECORD_BYTES;

  private Rig rig;
  private int stillDraws;

  private record Cost(int meshes, long bytes, int extraDraws) {}

  private void open(int groups, int meshCount) {
    GltfBuilder gltf = new GltfBuilder();
    List<MaterialBuilder> paints = List.of(gltf.material("Steel"), gltf.material("Brass"));
    List<MeshBuilder> meshes = new ArrayList<>();
    for (int i = 0; i < meshCount; i++) {
      meshes.add(gltf.mesh(Shapes.cube(0.5), paints.get(i % MATERIALS)));
    }
    for (int group = 0; group < groups; group++) {
      NodeBuilder parent = gltf.node("Group").at(12 * group, 0, 0);
      for (int part = 0; part < PARTS_OF_A_GROUP; part++) {
        parent
            .child("Part")
            .at(part % 10, Math.floorDiv(part, 10), 0)
            .mesh(meshes.get((group * PARTS_OF_A_GROUP + part) % meshCount));
      }
    }
    rig = new Rig(gltf, 0);
    stillDraws = rig.frame().size();
  }

  private void openMerged(int groups) {
    open(groups, 10 * groups);
  }

  private Cost costOf(Runnable change) {
    int before = rig.model.scene().poseRevision();
    change.run();
    int draws = rig.frame().size();
    List<MeshRenderer> visited = new ArrayList<>();
    rig.model.scene().meshes().forEachChangedSince(before, visited::add);
    return new Cost(visited.size(), rig.device.geometryBytes, draws - stillDraws);
  }

  private Runnable turning(Transform transform) {
    return () -> transform.edit().rotation().rotateZ(0.01);
  }

  private Cost costOnceSteady(Runnable change) {
    for (int frame = 0; frame < 10; frame++) {
      costOf(change);
    }
    return costOf(change);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void aTurningGroupIsAPieceForEachMaterialAndAGapInAnother(int groups) {
    openMerged(groups);
    assertThat(costOnceSteady(turning(rig.model.transform(GROUP))))
        .isEqualTo(new Cost(PARTS_OF_A_GROUP, MATERIALS * PIECE_BYTES, 2 * MATERIALS));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void hidingAndSelectingAPartOnlyCutItsPiece(int groups) {
    openMerged(groups);
    int programs = rig.device.programs.size();
    assertThat(costOf(() -> rig.outline.setHidden(PART, true)))
        .isEqualTo(new Cost(1, PIECE_BYTES, 1));
    assertThat(costOf(() -> rig.outline.setHidden(PART, false)))
        .isEqualTo(new Cost(1, PIECE_BYTES, 0));
    assertThat(costOf(() -> rig.outline.select(PART))).isEqualTo(new Cost(1, PIECE_BYTES, 2));
    assertThat(costOf(() -> rig.outline.select(PART + 10))).isEqualTo(new Cost(2, PIECE_BYTES, 2));
    assertThat(rig.device.programs).hasSize(programs);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void oneOfManyInstancesCostsAPageOfRecords(int groups) {
    open(groups, MATERIALS);
    assertThat(stillDraws).isEqualTo(MATERIALS);
    Cost page = new Cost(1, PAGE_BYTES, 0);
    assertThat(costOnceSteady(turning(rig.model.transform(PART)))).isEqualTo(page);
    assertThat(costOf(() -> rig.outline.select(PART))).isEqualTo(page);
    assertThat(costOf(() -> rig.outline.setHidden(PART, true))).isEqualTo(page);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void aSearchByPlaceGoesDownOneOrTwoBranches(int groups) {
    openMerged(groups);
    List<Box> tested = new ArrayList<>();
    List<MeshRenderer> visited = new ArrayList<>();
    rig.model
        .scene()
        .meshes()
        .forEachWithin(
            box -> tested.add(box) && holds(box, 0, 21) && holds(box, 1, 4), visited::add);
    assertThat(visited).contains(rig.model.mesh(PART)).hasSizeLessThanOrEqualTo(32);
    double levels = Math.log(groups * PARTS_OF_A_GROUP) / Math.log(2);
    assertThat(tested).hasSizeLessThan((int) (4 * levels));
  }

  private static boolean holds(Box box, int axis, double place) {
    return box.min().get(axis) <= place && place <= box.max().get(axis);
  }

  @Test
  void turningTheWholeModelMovesItsPieces() {
    openMerged(10);
    assertThat(costOf(turning(rig.model.root())))
        .isEqualTo(new Cost(10 * PARTS_OF_A_GROUP, stillDraws * PIECE_BYTES, 0));
  }

  @Test
  void partsThatEachWentTheirOwnWayAreMergedOnceTheyRest() {
    openMerged(10);
    Runnable explode = () -> rig.model.scene().renderers().forEach(part -> part.transform().edit());
    assertThat(costOnceSteady(explode).extraDraws()).isEqualTo(100 - stillDraws);
    assertThat(costOnceSteady(() -> {})).isEqualTo(new Cost(0, 0, 0));
  }

  @Test
  void shadowsAreCastByThePiecesAndNotForASelection() {
    openMerged(10);
    rig.settings.setGroundShadowIntensity(1);
    Cost turn = costOnceSteady(turning(rig.model.transform(GROUP)));
    assertThat(rig.device.draws("surface/Shadow")).hasSize(stillDraws + turn.extraDraws());
    costOf(() -> rig.outline.select(PART));
    assertThat(rig.device.draws("surface/Shadow")).isEmpty();
  }

  @Test
  void goingAndStoppingHoldsNoMoreMemory() {
    openMerged(10);
    double still = rig.renderer.gpuBytes();
    for (int round = 0; round < 30; round++) {
      costOnceSteady(turning(rig.model.transform(round % 10 * GROUP)));
      costOnceSteady(() -> {});
    }
    assertThat(rig.renderer.gpuBytes()).isLessThan(1.5 * still);
  }
}
