package dev.vitrine.render.frame;

/** What the passes of a frame ask of its buffers, at any size. See {@link FrameFormat}. */
public record FrameNeeds(
    boolean multisampled,
    boolean linear,
    boolean floats,
    boolean stencil,
    boolean backdrop,
    int layers,
    boolean edges,
    boolean occlusion) {}
