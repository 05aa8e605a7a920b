package dev.vitrine.asset;

/** One scene: the nodes that have no parent in it. */
public record SceneRoots(String name, int[] nodes) {}
