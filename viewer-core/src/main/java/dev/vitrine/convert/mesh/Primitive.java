package dev.vitrine.convert.mesh;

/**
 * Those triangles, lines or points of a mesh that are drawn together. They may lie anywhere among
 * its corners.
 */
public final class Primitive {
  /** What the corners join up to. */
  public enum Kind {
    POINTS,
    LINES,
    TRIANGLES;

    public int cornersEach() {
      return ordinal() + 1;
    }
  }

  private final Kind kind;

  /** The start and the end of each run of corners. */
  private final IntList runs = new IntList();

  public Primitive(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  public int runCount() {
    return runs.size() / 2;
  }

  public int start(int run) {
    return runs.get(2 * run);
  }

  public int end(int run) {
    return runs.get(2 * run + 1);
  }

  void include(int start, int end) {
    int last = runs.size() - 1;
    if (last > 0 && runs.get(last) == start) {
      runs.set(last, end);
    } else if (start < end) {
      runs.add(start);
      runs.add(end);
    }
  }
}
