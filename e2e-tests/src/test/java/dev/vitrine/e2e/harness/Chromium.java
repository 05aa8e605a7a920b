package dev.vitrine.e2e.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromiums of the whole run, one on each software renderer. They resolve no host name. */
public final class Chromium {
  private static final Map<String, String> DRIVER_ENVIRONMENT =
      Map.of(
          "PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD",
          "1",
          "PLAYWRIGHT_NODEJS_PATH",
          onPath("node").findFirst().orElseThrow().toString());
  private static final List<String> FLAGS =
      List.of(
          "--use-angle=swiftshader",
          "--enable-unsafe-swiftshader",
          "--disable-quic",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
  private static final List<String> LLVMPIPE_FLAGS =
      List.of("--use-angle=gl", "--ignore-gpu-blocklist");

  private static Playwright driver;
  private static Browser browser;
  private static Browser onLlvmpipe;
  private static Desktop desktop;

  private Chromium() {}

  /** It ends with the JVM, whose pipes the driver watches. */
  public static Browser browser() {
    if (browser == null || !browser.isConnected()) {
      browser = launch();
    }
    return browser;
  }

  /**
   * As {@link #browser}, on Mesa's llvmpipe, which compiles a path tracer ten times as fast as
   * SwiftShader. Where that is not installed, it is the same browser.
   */
  public static Browser browserOnLlvmpipe() {
    if (!hasLlvmpipe()) {
      return browser();
    }
    if (onLlvmpipe == null || !onLlvmpipe.isConnected()) {
      onLlvmpipe = launchOnLlvmpipe();
    }
    return onLlvmpipe;
  }

  /** Another browser, with nothing cached or compiled. It is the caller's to close. */
  public static Browser launch() {
    return launch(new BrowserType.LaunchOptions().setArgs(FLAGS));
  }

  /** As {@link #launch()}, on llvmpipe where that is installed. */
  public static Browser launchOnLlvmpipe() {
    if (!hasLlvmpipe()) {
      return launch();
    }
    try {
      desktop = desktop == null ? new Desktop("chromium") : desktop;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> environment = new HashMap<>(System.getenv());
    desktop.enter(environment);
    // Mesa would keep compiled shaders from one browser to the next.
    environment.put("MESA_SHADER_CACHE_DISABLE", "true");
    List<String> flags = Stream.concat(FLAGS.stream(), LLVMPIPE_FLAGS.stream()).toList();
    return launch(new BrowserType.LaunchOptions().setArgs(flags).setEnv(environment));
  }

  /** Mesa comes with Xvfb, whose display Chromium needs to reach it. */
  private static boolean hasLlvmpipe() {
    return System.getProperty("os.name").equals("Linux") && onPath("Xvfb").findAny().isPresent();
  }

  private static Browser launch(BrowserType.LaunchOptions options) {
    if (driver == null) {
      driver = Playwright.create(new Playwright.CreateOptions().setEnv(DRIVER_ENVIRONMENT));
    }
    installed().ifPresentOrElse(options::setExecutablePath, Chromium::download);
    return driver.chromium().launch(options);
  }

  private static Optional<Path> installed() {
    String chosen = System.getenv().getOrDefault("CHROMIUM", "");
    if (!chosen.isEmpty()) {
      return Optional.of(onPath(chosen).findFirst().orElse(Path.of(chosen)));
    }
    return Stream.of("chromium", "chromium-browser", "google-chrome")
        .flatMap(Chromium::onPath)
        .findFirst();
  }

  static Stream<Path> onPath(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable);
  }

  private static void download() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var install =
        new ProcessBuilder(
            java,
            "-cp",
            System.getProperty("java.class.path"),
            CLI.class.getName(),
            "install",
            "--only-shell",
            "chromium");
    install.environment().putAll(DRIVER_ENVIRONMENT);
    try {
      Process process = install.redirectErrorStream(true).start();
      process.getInputStream().transferTo(System.out);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(
            "Chromium could not be downloaded: install it and name it in the CHROMIUM variable");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
