package dev.vitrine.gltf.document;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.problem.Failure;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that a model refers to. Each is asked for once, and those that fail are remembered. */
public final class Resources {
  private static final int NAMES_LISTED = 20;

  private final ModelFiles files;
  private final @Nullable Bytes binaryChunk;
  private final Map<String, Resource> byUri = new LinkedHashMap<>();
  private final List<String> missing = new ArrayList<>();

  /** A file on its way, and what to call it in a message. */
  public record Resource(String name, Task<Bytes> bytes) {}

  public Resources(ModelFiles files, @Nullable Bytes binaryChunk) {
    this.files = files;
    this.binaryChunk = binaryChunk;
  }

  public Resource openBuffer(Property buffer) {
    if (buffer.index() == 0 && binaryChunk != null && !buffer.get("uri").exists()) {
      return new Resource(files.name(), Task.of(binaryChunk));
    }
    return open(buffer, false);
  }

  public Resource openImage(Property image) {
    return open(image, true);
  }

  public ModelFiles files() {
    return files;
  }

  /** The file behind the {@code uri} of a buffer or an image. */
  private Resource open(Property owner, boolean image) {
    Property property = owner.get("uri");
    Bytes embedded = property.embeddedBytes();
    if (embedded != null) {
      return new Resource(nameOfEmbedded(owner), Task.of(embedded));
    }
    String uri = property.text();
    Resource known = byUri.get(uri);
    if (known != null) {
      return known;
    }
    String name = uri.startsWith("data:") ? nameOfEmbedded(owner) : uri;
    Resource resource =
        new Resource(name, Task.attempt(() -> image ? files.readImage(uri) : files.read(uri)));
    resource.bytes().listen(arrived -> {}, failure -> missing.add(name));
    byUri.put(uri, resource);
    return resource;
  }

  public String nameOfEmbedded(Property owner) {
    String name = owner.get("name").label();
    return owner.path() + (name.isEmpty() ? "" : " (" + name + ")") + " of " + files.name();
  }

  /** One error for all that is missing, so that a person can fetch it all in one go. */
  public Failure listMissing(Failure first) {
    for (String uri : files.missing(new ArrayList<>(byUri.keySet()))) {
      Resource resource = byUri.get(uri);
      if (resource != null && !resource.bytes().isEnded()) {
        missing.add(resource.name());
      }
    }
    if (missing.size() < 2) {
      return first;
    }
    int more = missing.size() - NAMES_LISTED;
    String names =
        String.join(", ", more > 0 ? missing.subList(0, NAMES_LISTED) : missing)
            + (more > 0 ? " and " + more + " more" : "");
    return new Failure(
        first.problem().code(),
        files.name()
            + " needs "
            + missing.size()
            + " files that could not be read: "
            + names
            + ". "
            + first.problem().message());
  }
}
