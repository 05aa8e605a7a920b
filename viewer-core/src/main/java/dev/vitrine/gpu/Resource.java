package dev.vitrine.gpu;

/** Something that holds GPU memory until its owner lets it go. */
public interface Resource {
  void dispose();
}
