package dev.vitrine.vfs;

/** Hears how much of what was asked for has arrived. */
@FunctionalInterface
public interface Progress {
  /** The fraction runs from 0 to 1 and never decreases. */
  void report(double fraction);
}
