package dev.vitrine.material;

import dev.vitrine.gpu.Program;

/**
 * One source for a family of programs: a pass for each purpose, in a variant for each set of
 * directives.
 */
public interface Effect {
  /** The pass that shades. */
  String DEFAULT_PASS = "Default";

  /** The pass that draws only a silhouette, for shadows. */
  String SHADOW_PASS = "Shadow";

  boolean hasPass(String pass);

  /**
   * Whether a directive changes the pass at all. Variants that differ only in others share a
   * program.
   */
  boolean heeds(String pass, String directive);

  /** The shaders of a pass, under the given macro definitions. */
  Program.Source source(String pass, String definitions);
}
