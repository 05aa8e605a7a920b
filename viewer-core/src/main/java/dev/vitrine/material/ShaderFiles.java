package dev.vitrine.material;

/** The engine's own shader files, by name. */
@FunctionalInterface
public interface ShaderFiles {
  String read(String name);
}
