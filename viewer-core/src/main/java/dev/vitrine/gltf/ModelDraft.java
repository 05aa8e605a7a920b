package dev.vitrine.gltf;

import dev.vitrine.asset.Light;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.accessor.Buffers;
import dev.vitrine.gltf.animation.AnimationTargets;
import dev.vitrine.gltf.document.IndexedList;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.document.Resources;
import dev.vitrine.gltf.node.NodeDraft;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the readers and the extensions share while one file is read. */
public final class ModelDraft {
  private final Property root;
  private final ExtensionSet extensions;
  private final Cancellation cancellation;
  private final WorkQueue afterLoading;
  private final Buffers buffers;
  private final Accessors accessors;
  private final IndexedList materials;
  private final AnimationTargets targets;
  private final List<NodeDraft> nodes = new ArrayList<>();
  private final List<Light> lights = new ArrayList<>();
  private final List<String> variants = new ArrayList<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private long decodedBytes;
  private long instances;

  ModelDraft(
      Property root,
      ExtensionSet extensions,
      Resources resources,
      WorkQueue afterLoading,
      Cancellation cancellation) {
    this.root = root;
    this.extensions = extensions;
    this.afterLoading = afterLoading;
    this.cancellation = cancellation;
    this.materials = new IndexedList(root.get("materials"));
    this.targets = new AnimationTargets(nodes);
    this.buffers =
        new Buffers(
            root,
            resources,
            view ->
                extensions.first(view, (extension, own) -> extension.readBufferView(own, this)));
    this.accessors = new Accessors(root, buffers, this::reserve);
  }

  public Property root() {
    return root;
  }

  public Buffers buffers() {
    return buffers;
  }

  public Accessors accessors() {
    return accessors;
  }

  public IndexedList materials() {
    return materials;
  }

  public AnimationTargets targets() {
    return targets;
  }

  public List<Light> lights() {
    return lights;
  }

  public List<String> variants() {
    return variants;
  }

  /** Further facts about the whole model, by name. */
  public Map<String, String> facts() {
    return facts;
  }

  /** Work that waits until the data of every accessor that was asked for is there. */
  public WorkQueue afterLoading() {
    return afterLoading;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** Counts memory that is about to be taken on the file's word, and refuses too much. */
  public void reserve(Property cause, long bytes) {
    decodedBytes += bytes;
    if (decodedBytes > Limits.DECODED_BYTES) {
      throw cause.tooLarge(
          "takes the model's unpacked data past the limit of "
              + Limits.DECODED_BYTES / 1_000_000
              + " MB");
    }
  }

  public void reserveInstances(Property cause, int count) {
    instances += count;
    if (instances > Limits.INSTANCES) {
      throw cause.tooLarge("takes the model past the limit of " + Limits.INSTANCES + " instances");
    }
  }

  ExtensionSet extensions() {
    return extensions;
  }

  List<NodeDraft> nodes() {
    return nodes;
  }
}
