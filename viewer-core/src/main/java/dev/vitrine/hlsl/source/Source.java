package dev.vitrine.hlsl.source;

/** A text as its author wrote it, and the name by which errors call it. */
public record Source(String name, String text) {}
