package dev.vitrine.part;

import dev.vitrine.async.Task;

/** What a Java part does in its worker. */
@FunctionalInterface
public interface Service {
  /** A {@link Failure} reaches the engine with its code and its words. */
  Task<Message> answer(Message job, SideFiles files);
}
