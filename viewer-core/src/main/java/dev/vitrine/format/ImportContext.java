package dev.vitrine.format;

import dev.vitrine.async.Cancellation;
import dev.vitrine.gltf.texture.ImageListener;
import dev.vitrine.part.Parts;
import dev.vitrine.problem.Warnings;

/** What one load lends to the format that reads its file. */
public record ImportContext(
    Parts parts, ImageListener images, Warnings warnings, Cancellation cancellation) {}
