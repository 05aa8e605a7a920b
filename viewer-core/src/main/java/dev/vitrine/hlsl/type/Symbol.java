package dev.vitrine.hlsl.type;

/**
 * A declared name.
 *
 * @param homonym tells it from the other declarations of the name that it could meet in GLSL, whose
 *     scopes and overloads are not quite HLSL's
 */
public record Symbol(String name, int homonym) {}
