package dev.vitrine.trace.scene;

/**
 * What a model stands in. Heights are from the middle of the model.
 *
 * @param shadowIntensity zero where there is no ground
 * @param skyHeight above zero, the sky is a dome whose picture was taken this far above its floor
 * @param worldFloor the height of that floor
 */
public record Stage(
    double environmentTurn,
    double modelRadius,
    double groundHeight,
    double shadowIntensity,
    double skyHeight,
    double worldFloor,
    double exposure) {}
