package dev.vitrine.e2e.harness;

import java.util.Locale;

/** The browser of this run, which {@code -Dbrowser=webkit} or {@code firefox} chooses. */
public enum BrowserEngine {
  CHROMIUM(Build.WASM),
  FIREFOX(Build.WASM),
  WEBKIT(Build.JS);

  public static final BrowserEngine CURRENT =
      valueOf(System.getProperty("browser", "chromium").toUpperCase(Locale.ROOT));

  private final Build build;

  BrowserEngine(Build build) {
    this.build = build;
  }

  /** The build that Vitrine is to choose there. */
  public Build build() {
    return build;
  }
}
