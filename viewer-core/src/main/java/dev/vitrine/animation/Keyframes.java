package dev.vitrine.animation;

import dev.vitrine.asset.Channel;

/** Reads a channel at any time. Outside its keys a channel holds its first or last value. */
final class Keyframes {
  private final Channel.Interpolation interpolation;
  private final float[] times;
  private final float[] values;
  private final int width;
  private final boolean rotation;

  Keyframes(Channel channel) {
    this.interpolation = channel.interpolation();
    this.times = channel.times();
    this.values = channel.values();
    this.width = channel.width();
    this.rotation =
        channel.target() instanceof Channel.NodeTarget target
            && target.part() == Channel.NodePart.ROTATION;
  }

  void sample(double time, float[] dest) {
    // Key times are floats, so 0.1 must count as having reached a key at 0.1f, which is a little
    // later.
    int key = keyAtOrBefore((float) time);
    if (time <= times[key]
        || key == times.length - 1
        || interpolation == Channel.Interpolation.STEP) {
      System.arraycopy(values, valueStart(key), dest, 0, width);
    } else {
      double span = (double) times[key + 1] - times[key];
      double share = (time - times[key]) / span;
      if (interpolation == Channel.Interpolation.CUBIC_SPLINE) {
        spline(key, share, span, dest);
      } else {
        Blending.mix(values, valueStart(key), values, valueStart(key + 1), share, rotation, dest);
      }
    }
    if (rotation) {
      Blending.normalize(dest);
    }
  }

  private int valueStart(int key) {
    return width * (interpolation == Channel.Interpolation.CUBIC_SPLINE ? 3 * key + 1 : key);
  }

  private int keyAtOrBefore(double time) {
    int low = 0;
    int high = times.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** A cubic Hermite curve, whose tangents are stored per second. */
  private void spline(int key, double t, double span, float[] dest) {
    double toWeight = t * t * (3 - 2 * t);
    double leavingWeight = span * t * (t - 1) * (t - 1);
    double arrivingWeight = span * t * t * (t - 1);
    int from = valueStart(key);
    int to = valueStart(key + 1);
    for (int i = 0; i < width; i++) {
      dest[i] =
          (float)
              ((1 - toWeight) * values[from + i]
                  + toWeight * values[to + i]
                  + leavingWeight * values[from + width + i]
                  + arrivingWeight * values[to - width + i]);
    }
  }
}
