package dev.vitrine.hlsl.output;

import dev.vitrine.hlsl.source.Position;
import java.util.Map;

/**
 * A declared {@code SamplerState} or {@code SamplerComparisonState}.
 *
 * @param state what its braces say, as written: "AddressU" to "Clamp", for one
 */
public record Sampler(
    String name, boolean comparison, Map<String, String> state, Position position) {}
