package dev.vitrine.e2e.harness;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a browser with a window runs in: an X display in memory, where Mesa draws in software, an
 * empty home folder, and a proxy that hangs up on whatever is not for loopback.
 */
final class Desktop implements AutoCloseable {
  static final int WIDTH = 1400;
  static final int HEIGHT = 1100;

  private final List<Process> programs = new ArrayList<>();
  private final ServerSocket proxy = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Path home;
  private final String display;

  /** The home folder is in {@code target}, with the programs' output in it as {@code log}. */
  Desktop(String name) throws IOException {
    Path homes = Files.createDirectories(Site.PROJECT.resolve("e2e-tests/target/browsers"));
    home = Files.createTempDirectory(homes, name + "-");
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));

    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                WIDTH + "x" + HEIGHT + "x24")
            .redirectError(ProcessBuilder.Redirect.appendTo(log()))
            .start();
    programs.add(server);
    String number = server.inputReader().readLine();
    if (number == null) {
      throw new IOException("Xvfb did not start: see " + log());
    }
    display = ":" + number;

    Thread refuser = new Thread(this::hangUpOnEveryCaller);
    refuser.setDaemon(true);
    refuser.start();
  }

  Path home() {
    return home;
  }

  int proxyPort() {
    return proxy.getLocalPort();
  }

  /** Changes a program's environment so that it runs here. */
  void enter(Map<String, String> environment) {
    // These would lead to the person's own screen, session and settings.
    environment.keySet().removeIf(name -> name.matches("(XDG|WAYLAND|DBUS)_.*"));
    environment.put("HOME", home.toString());
    environment.put("DISPLAY", display);
    environment.put("NO_AT_BRIDGE", "1");
  }

  void start(String... command) throws IOException {
    var program = new ProcessBuilder(command).redirectErrorStream(true);
    enter(program.environment());
    programs.add(0, program.redirectOutput(ProcessBuilder.Redirect.appendTo(log())).start());
  }

  /** A step that fails until a program has come up. */
  interface Attempt<T> {
    T run() throws IOException, InterruptedException;
  }

  <T> T whenUp(Attempt<T> attempt) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + ViewerPage.PATIENCE.toNanos();
    while (true) {
      try {
        return attempt.run();
      } catch (IOException notYet) {
        if (System.nanoTime() > deadline) {
          throw new IOException("The browser did not start: see " + log(), notYet);
        }
        Thread.sleep(50);
      }
    }
  }

  @Override
  public void close() {
    programs.stream()
        .flatMap(program -> Stream.concat(program.descendants(), Stream.of(program.toHandle())))
        .toList()
        .forEach(ProcessHandle::destroy);
  }

  private File log() {
    return home.resolve("log").toFile();
  }

  private void hangUpOnEveryCaller() {
    try (proxy) {
      while (true) {
        proxy.accept().close();
      }
    } catch (IOException closed) {
      // Callers are then refused all the same.
    }
  }
}
