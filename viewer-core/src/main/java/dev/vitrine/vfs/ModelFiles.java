package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.List;

/** One model file, unpacked from whatever held it, and the way to the files that it refers to. */
public interface ModelFiles {
  /** What to call the model file in a message. */
  String name();

  /** The model file, in a format whose {@link ModelSignature} it bears. */
  Bytes content();

  /**
   * Another file that stands where this one does, and so finds the same files. It does not keep
   * this one's content in memory.
   */
  ModelFiles withContent(Bytes other);

  /**
   * The file that a URI in the model stands for, data URIs included. Fails with a message that
   * names the file; a guessed match is reported as a warning.
   */
  Task<Bytes> read(String uri);

  /** Whether the model is to be shown before its images are there. */
  default boolean isProgressive() {
    return false;
  }

  /** As {@link #read}, for a file that the shape does not need. It may be kept waiting. */
  default Task<Bytes> readImage(String uri) {
    return read(uri);
  }

  /** Of a progressive model's {@link #content}, the images may be read only after this. */
  default Task<Bytes> whenThere(Bytes view) {
    return Task.of(view);
  }

  /**
   * Those of the URIs that are known to be absent without reading anything, so that one message can
   * list them all.
   */
  default List<String> missing(List<String> uris) {
    return List.of();
  }
}
