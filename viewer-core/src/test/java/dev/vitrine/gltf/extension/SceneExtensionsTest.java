package dev.vitrine.gltf.extension;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Channel;
import dev.vitrine.asset.Lens;
import dev.vitrine.asset.Light;
import dev.vitrine.asset.Node;
import dev.vitrine.asset.Placement;
import dev.vitrine.asset.SurfaceMap;
import dev.vitrine.asset.TextureUse;
import dev.vitrine.gltf.ImportTest;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.ClipBuilder;
import dev.vitrine.samples.Component;
import java.util.List;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneExtensionsTest extends ImportTest {
  private Channel.Target targetOf(String pointer, int width) {
    ClipBuilder clip =
        gltf.clip(pointer)
            .interpolation("STEP")
            .pointer(
                pointer, width == 1 ? "SCALAR" : "VEC" + width, TWO_KEYS, new double[2 * width]);
    List<Channel> channels = load().clips().get(clip.index()).channels();
    return channels.isEmpty() ? null : channels.get(0).target();
  }

  @Test
  void lightsHaveTheirDefaults() {
    gltf.light("point", 3).set("range", 5).set("color", 1, 0.5, 0);
    node.light(gltf.add("/extensions/KHR_lights_punctual/lights").set("type", "spot"));
    Asset asset = load();
    assertThat(asset.nodes().get(0).light()).isEqualTo(1);
    assertThat(asset.lights())
        .usingRecursiveComparison()
        .isEqualTo(
            List.of(
                new Light(
                    "", Light.Kind.POINT, new float[] {1, 0.5f, 0}, 3, 5, 0, (float) (Math.PI / 4)),
                new Light(
                    "", Light.Kind.SPOT, new float[] {1, 1, 1}, 1, 0, 0, (float) (Math.PI / 4))));
  }

  @Test
  void aNodeMayBeHidden() {
    gltf.node("Hidden").visible(false);
    assertThat(load().nodes()).extracting(Node::visible).containsExactly(true, false);
  }

  @Test
  void instancesTakeDefaultsForWhatTheyLack() {
    node.instances("TRANSLATION", 1, 2, 3, 4, 5, 6).instances("ROTATION", 0, 0, 0, 1, 1, 0, 0, 0);
    assertThat(load().nodes().get(0).instances())
        .hasSize(2)
        .last()
        .isEqualTo(
            new Placement.Parts(
                new Vector3d(4, 5, 6), new Quaterniond(1, 0, 0, 0), new Vector3d(1)));
    node.instances("SCALE", 1, 1, 1);
    assertRefused(
        ProblemCode.INVALID_MODEL, "EXT_mesh_gpu_instancing.attributes", "different lengths");
  }

  @Test
  void refusesTooManyInstances() {
    node.extension(
        "EXT_mesh_gpu_instancing",
        "attributes/SCALE",
        gltf.data().emptyAccessor("VEC3", Component.FLOAT, Limits.INSTANCES + 1));
    assertRefused(ProblemCode.MODEL_TOO_LARGE, "instances");
  }

  @Test
  void readsTheModelsXmpPacket() {
    gltf.add("/extensions/KHR_xmp_json_ld/packets")
        .set("@id", "x")
        .set("dc:format", "model/gltf-binary")
        .set("dc:creator/@list", "Studio A", "Studio B")
        .set("dc:title/@type", "rdf:Alt")
        .set("dc:title/rdf:_1/@value", "Chair")
        .set("xmp:Rating", 4.25);
    gltf.edit(root -> root.withObject("/asset/extensions/KHR_xmp_json_ld").put("packet", 0));
    assertThat(load().metadata().properties())
        .isEqualTo(
            Map.of(
                "dc:format",
                "model/gltf-binary",
                "dc:creator",
                "Studio A, Studio B",
                "dc:title",
                "Chair",
                "xmp:Rating",
                "4.25"));
  }

  @Test
  void pointersReachNodesCamerasAndLights() {
    primitive.target(UP).target(UP);
    node.visible(true).light(gltf.light("spot", 1)).camera(gltf.perspectiveCamera(1, 1));
    assertThat(targetOf("/nodes/0/scale", 3))
        .isEqualTo(new Channel.NodeTarget(0, Channel.NodePart.SCALE));
    assertThat(targetOf("/nodes/0/weights/1", 1)).isEqualTo(new Channel.MorphWeightTarget(0, 1));
    assertThat(targetOf("/nodes/0/extensions/KHR_node_visibility/visible", 1))
        .isEqualTo(new Channel.NodeTarget(0, Channel.NodePart.VISIBLE));
    assertThat(targetOf("/cameras/0/perspective/yfov", 1))
        .isEqualTo(new Channel.LensTarget(0, Lens.Value.VERTICAL_FIELD_OF_VIEW));
    assertThat(targetOf("/extensions/KHR_lights_punctual/lights/0/spot/outerConeAngle", 1))
        .isEqualTo(new Channel.LightTarget(0, Light.Value.OUTER_CONE_ANGLE));
    assertThat(importer.warnings).isEmpty();
  }

  @Test
  void aPointerSwitchesOnTheTransformThatItAnimates() {
    material
        .texture("normalTexture", texture())
        .set("normalTexture/extensions/KHR_texture_transform", Map.of());
    assertThat(surface().maps().get(SurfaceMap.NORMAL).transform()).isNull();
    assertThat(targetOf("/materials/0/normalTexture/extensions/KHR_texture_transform/offset", 2))
        .isEqualTo(new Channel.UvTarget(0, SurfaceMap.NORMAL, Channel.UvPart.OFFSET));
    assertThat(surface().maps().get(SurfaceMap.NORMAL).transform())
        .isEqualTo(TextureUse.UvTransform.IDENTITY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/nodes/",
        "/nodes/9/scale",
        "/nodes/-1/scale",
        "/nodes/0/weights/0",
        "/materials/0/name",
        "/extras/speed"
      })
  void aPointerToNothingIsAWarning(String pointer) {
    assertThat(targetOf(pointer, 1)).isNull();
    assertWarned(ProblemCode.MODEL_REPAIRED, "KHR_animation_pointer.pointer names " + pointer);
  }
}
