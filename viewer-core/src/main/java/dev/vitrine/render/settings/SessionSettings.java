package dev.vitrine.render.settings;

/**
 * What an AR or VR session puts in place of the page's settings.
 *
 * @param passthrough whether the real room is behind the model, and so no skybox
 * @param lines two ends and an opacity for each, drawn with the guides
 */
@SuppressWarnings("ArrayRecordComponent") // It lasts one frame, and is never compared.
public record SessionSettings(boolean passthrough, double shadowIntensity, double[] lines) {}
