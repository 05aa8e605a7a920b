package dev.vitrine.gltf.write;

import dev.vitrine.bytes.Bytes;
import dev.vitrine.json.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes one GLB of several, each under a node of its own in one scene. Variants of the same name
 * become one. The result's {@code extras.models} says where each model's share of the lists begins,
 * and which {@code node} holds it.
 */
public final class GlbMerger {
  private static final String LIGHTS = "extensions/KHR_lights_punctual/lights";
  private static final String PACKETS = "extensions/KHR_xmp_json_ld/packets";
  private static final String PRIMITIVES = "meshes/primitives/";
  private static final String MAPPINGS = PRIMITIVES + "extensions/KHR_materials_variants/mappings";

  /**
   * Each list, and the places that hold indices into it. A step of a path goes through every item
   * of an array; {@code *} is any member, and {@code **} any number of steps.
   */
  private static final List<List<String>> REFERENCES =
      List.of(
          List.of(
              "accessors",
              PRIMITIVES + "attributes/*",
              PRIMITIVES + "indices",
              PRIMITIVES + "targets/*",
              "skins/inverseBindMatrices",
              "animations/samplers/input",
              "animations/samplers/output",
              "nodes/extensions/EXT_mesh_gpu_instancing/attributes/*"),
          List.of(
              "bufferViews",
              "accessors/**/bufferView",
              "images/bufferView",
              PRIMITIVES + "extensions/*/bufferView"),
          List.of(
              "nodes", "nodes/children", "skins/joints", "skins/skeleton", "animations/**/node"),
          List.of("meshes", "nodes/mesh"),
          List.of("skins", "nodes/skin"),
          List.of("cameras", "nodes/camera"),
          List.of("materials", PRIMITIVES + "material", MAPPINGS + "/material"),
          List.of("textures", "materials/**/index"),
          List.of("images", "textures/**/source"),
          List.of("samplers", "textures/sampler"),
          List.of("animations"),
          List.of(LIGHTS, "nodes/extensions/KHR_lights_punctual/light"),
          List.of(PACKETS, "**/KHR_xmp_json_ld/packet"));

  private final JsonObject root = new JsonObject();
  private final GlbWriter glb = new GlbWriter(root);
  private final List<String> variants = new ArrayList<>();
  private final List<Integer> tops = new ArrayList<>();

  /** Takes a packed model apart, and a placement as {@link SceneWriter#place} does. */
  public void add(GlbWriter model, float[] placement) {
    JsonObject own = model.root();
    if (Primitives.anyLacksMaterial(own)) {
      MaterialWriter.addDefault(own, new JsonObject().set("name", "Default"));
    }
    nameClips(own.objects("animations"));
    JsonObject top = SceneWriter.place(new JsonObject(), placement);
    int[] shown = SceneWriter.rootsOf(own, own.integer("scene", 0));
    int node = own.append("nodes", shown.length > 0 ? top.set("children", shown) : top);

    Map<String, Integer> starts = new HashMap<>();
    REFERENCES.forEach(list -> starts.put(list.get(0), find(root, list.get(0)).size()));
    for (List<String> list : REFERENCES) {
      int start = starts.getOrDefault(list.get(0), 0);
      list.subList(1, list.size()).forEach(path -> shift(own, path, start));
    }
    for (JsonObject target : find(own, "animations/**/KHR_animation_pointer")) {
      starts.forEach((list, start) -> shiftPointer(target, "/" + list + "/", start));
    }
    moveBuffers(model);
    mergeVariants(own);
    REFERENCES.forEach(list -> moveItems(own, list.get(0)));
    for (String names : List.of("extensionsUsed", "extensionsRequired")) {
      own.texts(names).forEach(name -> root.include(names, name));
    }
    if (tops.isEmpty()) {
      root.set("asset", own.object("asset"));
    }
    tops.add(starts.getOrDefault("nodes", 0) + node);
    JsonObject share = new JsonObject().set("node", tops.get(tops.size() - 1));
    List.of("meshes", "materials", "animations")
        .forEach(list -> share.set(list, starts.getOrDefault(list, 0)));
    root.object("extras").append("models", share);
  }

  public Bytes finish() {
    int[] nodes = new int[tops.size()];
    Arrays.setAll(nodes, tops::get);
    root.set("scene", root.append("scenes", new JsonObject().set("nodes", nodes)));
    return glb.finish();
  }

  /** A clip without a name is called after its number, which merging would change. */
  private static void nameClips(List<JsonObject> clips) {
    for (int index = 0; index < clips.size(); index++) {
      if (clips.get(index).text("name", "").isEmpty()) {
        clips.get(index).set("name", "animation_" + index);
      }
    }
  }

  /** A model's first buffer has its bytes. Any other stands for what a decoder makes. */
  private void moveBuffers(GlbWriter model) {
    int offset = glb.append(model.binary());
    int others = root.objects("buffers").size() - 1;
    for (JsonObject range : GlbPacker.ranges(model.root())) {
      int buffer = range.integer("buffer", -1);
      if (buffer == 0) {
        range.set("byteOffset", range.integer("byteOffset", 0) + offset);
      } else if (buffer > 0) {
        range.set("buffer", buffer + others);
      }
    }
    List<JsonObject> buffers = model.root().objects("buffers");
    buffers.subList(1, buffers.size()).forEach(buffer -> root.append("buffers", buffer));
  }

  private void mergeVariants(JsonObject own) {
    List<Integer> merged = new ArrayList<>();
    for (JsonObject variant : find(own, "extensions/" + VariantWriter.EXTENSION + "/variants")) {
      String name = variant.text("name", "");
      if (!variants.contains(name)) {
        variants.add(name);
        VariantWriter.extensionOf(root).append("variants", variant);
      }
      merged.add(variants.indexOf(name));
    }
    for (JsonObject mapping : find(own, MAPPINGS)) {
      mapping.renumber("variants", index -> index < merged.size() ? merged.get(index) : -1);
    }
  }

  private void moveItems(JsonObject own, String list) {
    for (JsonObject item : find(own, list)) {
      JsonObject owner = root;
      String rest = list;
      for (int slash; (slash = rest.indexOf('/')) >= 0; rest = rest.substring(slash + 1)) {
        owner = owner.object(rest.substring(0, slash));
      }
      owner.append(rest, item);
    }
  }

  private static void shift(JsonObject own, String path, int start) {
    int slash = path.lastIndexOf('/');
    String last = path.substring(slash + 1);
    for (JsonObject owner :
        start == 0 ? List.<JsonObject>of() : find(own, path.substring(0, slash))) {
      for (String key : last.equals("*") ? owner.keys() : List.of(last)) {
        owner.renumber(key, index -> index + start);
      }
    }
  }

  private static void shiftPointer(JsonObject target, String list, int start) {
    String pointer = target.text("pointer", "");
    int end = list.length();
    while (end < pointer.length() && end < list.length() + 9 && isDigit(pointer.charAt(end))) {
      end++;
    }
    if (pointer.startsWith(list) && end > list.length()) {
      int index = Integer.parseInt(pointer.substring(list.length(), end));
      target.set("pointer", list + (index + start) + pointer.substring(end));
    }
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  /** The objects at a path. What an application keeps in {@code extras} is never entered. */
  private static List<JsonObject> find(JsonObject from, String path) {
    int slash = path.indexOf('/');
    String step = slash < 0 ? path : path.substring(0, slash);
    List<JsonObject> reached =
        step.equals("**") ? new ArrayList<>(List.of(from)) : within(from, step);
    for (int i = 0; step.equals("**") && i < reached.size(); i++) {
      reached.addAll(within(reached.get(i), "*"));
    }
    if (slash < 0) {
      return reached;
    }
    List<JsonObject> found = new ArrayList<>();
    reached.forEach(each -> found.addAll(find(each, path.substring(slash + 1))));
    return found;
  }

  private static List<JsonObject> within(JsonObject owner, String step) {
    List<JsonObject> found = new ArrayList<>();
    for (String key : step.equals("*") ? owner.keys() : List.of(step)) {
      if (!key.equals("extras")) {
        found.addAll(owner.children(key));
      }
    }
    return found;
  }
}
