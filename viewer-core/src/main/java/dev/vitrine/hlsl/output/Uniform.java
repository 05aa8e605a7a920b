package dev.vitrine.hlsl.output;

import dev.vitrine.hlsl.source.Position;
import java.util.List;

/**
 * A member of a constant buffer, or a global that is not static. A struct is listed field by field
 * and an array of structs or of arrays element by element, as WebGL's reflection lists them.
 *
 * @param name as HLSL would reach it: "Color", or "Lights[1].Color"
 * @param glslName as WebGL's reflection calls it, less the "[0]" of an array
 * @param buffer the constant buffer's name, or "$Globals"
 * @param arrayLength 0 where it is no array
 * @param rowMajor how Direct3D would pack it. It changes {@code offset} and nothing in the GLSL
 * @param offset in bytes, from {@code packoffset} or Direct3D's packing rules. GLSL's is another
 * @param initializer the components row by row, with 1 for true; empty where there is none
 * @param position of the declared name
 * @param fieldPosition of its name within its struct, or else the same
 */
public record Uniform(
    String name,
    String glslName,
    String buffer,
    ValueType type,
    int arrayLength,
    boolean rowMajor,
    int offset,
    List<Double> initializer,
    Position position,
    Position fieldPosition) {}
