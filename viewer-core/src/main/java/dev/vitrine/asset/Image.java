package dev.vitrine.asset;

import dev.vitrine.bytes.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * An image file, still encoded: that is far smaller than its pixels, and is all that a lost context
 * or an export needs.
 *
 * @param name what to call it in a message
 * @param file null if it is unused, or could not be had and has been warned of
 */
public record Image(String name, @Nullable Bytes file) {}
