package dev.vitrine.e2e.speed;

/** What the benchmark measures. Less is better for each. */
enum Figure {
  FIRST_PICTURE("first picture, ms"),
  LONGEST_FREEZE("longest freeze, ms"),
  FRAME("frame, ms"),
  MAIN_THREAD("main thread a frame, ms"),
  MEMORY("memory, MB"),
  DOWNLOAD("code, KB gzip");

  final String label;

  Figure(String label) {
    this.label = label;
  }
}
