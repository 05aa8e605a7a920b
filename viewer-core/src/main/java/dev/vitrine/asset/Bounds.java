package dev.vitrine.asset;

import org.joml.Vector3dc;

/** A box along the axes. */
public record Bounds(Vector3dc min, Vector3dc max) {}
