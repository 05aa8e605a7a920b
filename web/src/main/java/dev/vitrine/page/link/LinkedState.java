package dev.vitrine.page.link;

import java.util.List;
import java.util.Map;

/**
 * A part of the view that no attribute of the element holds, and that a link keeps all the same.
 */
public interface LinkedState {
  /** The names of its parameters. */
  List<String> parameters();

  /** Adds the parameters in which it differs from a bare link. */
  void record(Map<String, String> view);

  /** Becomes what a link says. What makes no sense is passed over. */
  void restore(Map<String, String> view);
}
