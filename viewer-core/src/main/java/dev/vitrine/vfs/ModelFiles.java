package dev.vitrine.vfs;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;

/** One model file, unpacked from whatever held it, and the way to the files that it refers to. */
public interface ModelFiles {
  /** What to call the model file in a message. */
  String name();

  /** The model file: a GLB, or glTF text in any encoding. */
  Bytes content();

  /**
   * The file that a URI in the model stands for, data URIs included. Fails with a message that
   * names the file; a guessed match is reported as a warning.
   */
  Task<Bytes> read(String uri);
}
