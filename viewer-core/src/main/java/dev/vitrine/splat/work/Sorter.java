package dev.vitrine.splat.work;

import dev.vitrine.part.Message;
import dev.vitrine.splat.data.Layout;
import dev.vitrine.splat.data.Words;
import java.util.Arrays;

/**
 * Orders splats from the farthest to the nearest, by one pass of a counting sort. It keeps their
 * centres from job to job.
 */
public final class Sorter {
  /**
   * The floats of each instance in a job: three rows of a matrix that takes its splats to where
   * they are from the eye, its first splat and their number, and its own number.
   */
  public static final int INSTANCE = 15;

  private static final int BUCKETS = 1 << 19;
  private static final int SAMPLES = 256;

  private float[] centers = {};
  private int[] buckets = {};
  private int[] starts = {};
  private int[] order = {};
  private float[] instances = {};
  private boolean orthographic;
  private double middle;
  private double spread;

  Sorter() {}

  /** Takes the {@code centers} of splats from the {@code first} on, of a {@code total}. */
  Message keep(Message job) {
    if (centers.length != 3 * job.number("total")) {
      centers = new float[3 * job.number("total")];
      starts = new int[BUCKETS + 1];
    }
    byte[] bytes = job.bytes("centers").toArray();
    Words.read(bytes, centers, 3 * job.number("first"), bytes.length / Float.BYTES);
    return new Message();
  }

  /**
   * Gives the {@code order} in whole rows. Each entry has the number of an instance above the
   * {@code indexBits} of a splat's own. For an {@code orthographic} eye, a matrix's first row gives
   * depth.
   */
  Message sort(Message job) {
    instances = Words.toFloats(job.bytes("instances"));
    orthographic = job.number("orthographic") == 1;
    int total = 0;
    for (int at = 0; at < instances.length; at += INSTANCE) {
      total += countOf(at);
    }
    if (buckets.length < total) {
      buckets = new int[total];
      order = new int[Layout.rowsFor(total) * Layout.ROW];
    }
    findBulk(total);
    Arrays.fill(starts, 0);
    for (int at = 0, done = 0; at < instances.length; done += countOf(at), at += INSTANCE) {
      tally(at, done);
    }
    int drawn = accumulate(starts);
    for (int at = 0, done = 0; at < instances.length; done += countOf(at), at += INSTANCE) {
      scatter((int) instances[at + 14] << job.number("indexBits"), done, countOf(at));
    }
    int padded = Layout.rowsFor(drawn) * Layout.ROW;
    Arrays.fill(order, drawn, padded, Layout.NO_SPLAT);
    return new Message().with("order", Words.toBytes(order, padded));
  }

  /** Buckets are finest where most splats are, so that far strays cost the others no precision. */
  private void findBulk(int total) {
    double[] found = new double[SAMPLES];
    int count = 0;
    int step = total / SAMPLES + 1;
    for (int at = 0, next = 0; at < instances.length; next -= countOf(at), at += INSTANCE) {
      FromEye instance = new FromEye(instances, at, orthographic);
      for (; next < countOf(at); next += step) {
        int center = 3 * (firstOf(at) + next);
        found[count] = instance.distance(centers[center], centers[center + 1], centers[center + 2]);
        count += Double.isFinite(found[count]) ? 1 : 0;
      }
    }
    Arrays.sort(found, 0, count);
    middle = found[count / 2];
    spread = count == 0 ? 0 : found[count - 1 - count / 16] - found[count / 16];
    if (!(spread > 0)) {
      spread = Math.max(Math.abs(middle) / 100, Float.MIN_NORMAL);
    }
  }

  /** Finds each splat's bucket, the farthest first, and counts it. What is no number gets -1. */
  private void tally(int at, int done) {
    FromEye instance = new FromEye(instances, at, orthographic);
    float[] points = centers;
    int[] found = buckets;
    int end = done + countOf(at);
    for (int i = done, center = 3 * firstOf(at); i < end; i++, center += 3) {
      double beyond =
          instance.distance(points[center], points[center + 1], points[center + 2]) - middle;
      double place = (1 - beyond / (Math.abs(beyond) + spread)) * (BUCKETS / 2.0);
      found[i] = place >= 0 ? (int) place : -1;
    }
    // In a loop of its own, many of these scattered writes are under way at once.
    int[] counts = starts;
    for (int i = done; i < end; i++) {
      if (found[i] >= 0) {
        counts[found[i]]++;
      }
    }
  }

  /** Turns counts into starts, and gives their sum. */
  private static int accumulate(int[] counts) {
    int sum = 0;
    for (int bucket = 0; bucket < counts.length; bucket++) {
      int count = counts[bucket];
      counts[bucket] = sum;
      sum += count;
    }
    return sum;
  }

  private void scatter(int instance, int done, int count) {
    int[] found = buckets;
    int[] next = starts;
    int[] sorted = order;
    for (int i = 0; i < count; i++) {
      int bucket = found[done + i];
      if (bucket >= 0) {
        sorted[next[bucket]++] = instance | i;
      }
    }
  }

  private int firstOf(int at) {
    return (int) instances[at + 12];
  }

  private int countOf(int at) {
    return (int) instances[at + 13];
  }

  /** An instance's matrix, in fields, which need no check of an index. */
  private static final class FromEye {
    private final Row first;
    private final Row second;
    private final Row third;
    private final boolean orthographic;

    FromEye(float[] rows, int at, boolean orthographic) {
      this.first = new Row(rows[at], rows[at + 1], rows[at + 2], rows[at + 3]);
      this.second = new Row(rows[at + 4], rows[at + 5], rows[at + 6], rows[at + 7]);
      this.third = new Row(rows[at + 8], rows[at + 9], rows[at + 10], rows[at + 11]);
      this.orthographic = orthographic;
    }

    double distance(double x, double y, double z) {
      double a = first.times(x, y, z);
      double b = second.times(x, y, z);
      double c = third.times(x, y, z);
      return orthographic ? a : Math.sqrt(a * a + b * b + c * c);
    }
  }

  private record Row(double x, double y, double z, double w) {
    double times(double px, double py, double pz) {
      return x * px + y * py + z * pz + w;
    }
  }
}
