package dev.vitrine.gltf.animation;

import dev.vitrine.asset.Channel;

/**
 * A value that an animation may change.
 *
 * @param width how many numbers it holds
 * @param prepare readies its owner for being animated
 */
public record Animatable(Channel.Target target, int width, Runnable prepare) {
  public Animatable(Channel.Target target, int width) {
    this(target, width, () -> {});
  }
}
