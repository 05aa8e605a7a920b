package dev.vitrine.trace.scene;

import org.joml.Vector3dc;

/**
 * Where rays start, in metres from the middle of the model.
 *
 * @param halfHeight of the picture: in metres if orthographic, otherwise at a depth of one
 * @param near the least depth that is seen, which is negative for some orthographic views
 * @param apertureRadius zero for a pinhole
 * @param focusDistance the depth that is sharp
 */
public record Lens(
    Vector3dc eye,
    Vector3dc right,
    Vector3dc up,
    Vector3dc back,
    boolean orthographic,
    double halfHeight,
    double near,
    double far,
    double apertureRadius,
    double focusDistance) {}
