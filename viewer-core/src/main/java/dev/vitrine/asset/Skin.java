package dev.vitrine.asset;

import java.util.List;
import org.joml.Matrix4dc;

/**
 * The nodes that bend a mesh.
 *
 * @param inverseBindMatrices one for each joint
 */
public record Skin(String name, int[] joints, List<Matrix4dc> inverseBindMatrices) {}
