package dev.vitrine.hlsl.tree;

/** Which way a parameter is copied. */
public enum Direction {
  IN("in"),
  OUT("out"),
  INOUT("inout");

  private final String keyword;

  Direction(String keyword) {
    this.keyword = keyword;
  }

  public String keyword() {
    return keyword;
  }
}
