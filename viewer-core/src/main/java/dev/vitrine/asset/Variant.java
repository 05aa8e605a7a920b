package dev.vitrine.asset;

/**
 * A named set of materials.
 *
 * @param materials one for each primitive, mesh after mesh; {@link Asset#NONE} where the variant
 *     has no say
 */
public record Variant(String name, int[] materials) {}
