package dev.vitrine.hlsl.output;

/**
 * A scalar, vector or matrix as a caller sees it.
 *
 * <p>An HLSL {@code floatRxC} is a GLSL {@code matRxC}: row i of the one is column i of the other,
 * so {@code m[i]} is the same vector in both and {@code mul(v, m)} is GLSL's {@code m * v}. A
 * matrix that transforms column vectors in GLSL is therefore given as it is, never transposed,
 * whether or not it is declared {@code row_major}. A matrix of one row or one column is a GLSL
 * vector, and one of integers or booleans is an array of its rows.
 *
 * @param hlsl such as "float3". Every floating-point type is "float" here
 * @param glsl such as "vec3"
 * @param component "float", "int", "uint" or "bool"
 * @param rows 1 for a scalar or vector
 * @param columns the length of a vector, or of a matrix's row
 */
public record ValueType(String hlsl, String glsl, String component, int rows, int columns) {}
