package dev.vitrine.inspect;

import dev.vitrine.scene.MeshRenderer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A spot on a mesh, in the world.
 *
 * @param normal of the triangle
 * @param vertex the triangle's nearest corner
 */
public record Hit(
    Anchor anchor, MeshRenderer mesh, Vector3d position, Vector3d normal, Vector3dc vertex) {}
