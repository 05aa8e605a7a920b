package dev.vitrine.trace.scene;

import dev.vitrine.gpu.Texture;
import org.jspecify.annotations.Nullable;

/**
 * The textures that the engine lends to light a scene.
 *
 * @param environment the prefiltered cube, whose largest level is sharp
 * @param panorama what that was made from, unless it is a built-in studio
 * @param sky the panorama or cube that is shown behind the model
 */
public record Surroundings(
    Texture environment, @Nullable Texture panorama, @Nullable Texture sky, Texture albedoTable) {}
