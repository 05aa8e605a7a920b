package dev.vitrine.asset;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a model differs from its asset. Whatever writes the model out reads the asset, and this over
 * it.
 *
 * @param surfaces the materials that have been changed, and the copies in the order of their making
 * @param images the asset's, and then those that have been added
 * @param variants all of them, or null if they are the asset's
 */
public record Edits(
    List<SurfaceEdit> surfaces, List<Image> images, @Nullable List<Variant> variants) {}
