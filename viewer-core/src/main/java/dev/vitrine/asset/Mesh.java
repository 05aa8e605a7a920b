package dev.vitrine.asset;

import java.util.List;

/** Primitives that are placed, skinned and morphed together. */
public record Mesh(String name, List<Primitive> primitives, List<String> morphTargetNames) {}
