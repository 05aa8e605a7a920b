package dev.vitrine.part;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;

/** The files that a job may ask for while it runs, by the URIs that a model gives them. */
@FunctionalInterface
public interface SideFiles {
  Task<Bytes> read(String uri);
}
