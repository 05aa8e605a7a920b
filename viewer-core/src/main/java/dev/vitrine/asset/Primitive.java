package dev.vitrine.asset;

import java.util.Map;

/**
 * Geometry in one material.
 *
 * @param variantMaterials from a variant to the material that replaces {@code material} in it
 * @param variantGeometries for each variant whose material needs other tangents, the geometry that
 *     has them
 */
public record Primitive(
    Geometry geometry,
    int material,
    Map<Integer, Integer> variantMaterials,
    Map<Integer, Geometry> variantGeometries) {}
