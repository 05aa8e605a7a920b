package dev.vitrine.asset;

/**
 * A material with all that has been set on it since its model was loaded. An animation's changes
 * are no part of it.
 *
 * @param material its index in the model
 * @param source the asset's material that it started as: itself, unless it is a copy
 */
public record SurfaceEdit(int material, int source, Surface surface) {}
