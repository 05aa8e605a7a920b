package dev.vitrine.asset;

import java.util.List;

/** Changes over time that play together. */
public record Clip(String name, List<Channel> channels) {
  /** In seconds, from time zero to the last key. */
  public double duration() {
    double duration = 0;
    for (Channel channel : channels) {
      duration = Math.max(duration, channel.times()[channel.times().length - 1]);
    }
    return duration;
  }
}
