package dev.vitrine.hlsl.output;

import dev.vitrine.hlsl.source.Position;

/**
 * What a vertex shader asks of the mesh. {@code SV_VertexID} and {@code SV_InstanceID} are not
 * among these: the chunk reads GLSL's own.
 *
 * @param semantic in capitals and without its index, such as "TEXCOORD"
 * @param type a scalar or vector. A matrix or array is one input for each row or element
 */
public record VertexInput(String semantic, int index, ValueType type, Position position) {}
