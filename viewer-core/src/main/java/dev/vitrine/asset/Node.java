package dev.vitrine.asset;

import java.util.List;

/**
 * A place in the hierarchy and what is there. {@code mesh}, {@code skin}, {@code camera} and {@code
 * light} may be {@link Asset#NONE}.
 *
 * @param morphWeights one for each morph target of the mesh
 * @param instances if not empty, the mesh is drawn once at each of these, relative to the node
 */
public record Node(
    String name,
    Placement placement,
    int[] children,
    boolean visible,
    int mesh,
    int skin,
    int camera,
    int light,
    float[] morphWeights,
    List<Placement> instances) {}
