package dev.vitrine.e2e;

import dev.vitrine.e2e.harness.Command;
import dev.vitrine.e2e.harness.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Somebody's project, which has installed the npm tarball and has nothing of the site. */
record Application(Path folder) {
  static final String PACKAGE_DIST = "node_modules/vitrine-viewer/dist";

  private static final Path SOURCES = Site.PROJECT.resolve("e2e-tests/src/test/js/application");

  static Application installedIn(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> source : filesIn(SOURCES).entrySet()) {
      Files.write(folder.resolve(source.getKey()), source.getValue());
    }
    Files.writeString(folder.resolve("package.json"), "{\"type\": \"module\"}");
    try (Stream<Path> built = Files.list(Site.PROJECT.resolve("web/target"))) {
      Path tarball = built.filter(file -> file.toString().endsWith(".tgz")).findAny().orElseThrow();
      Command.run(folder, "npm", "install", "--offline", "--no-audit", tarball.toString());
    }
    return new Application(folder);
  }

  /** Links to some of the project's own npm packages. */
  void borrow(List<String> packages) throws IOException {
    for (String name : packages) {
      Path link = folder.resolve("node_modules").resolve(name);
      Files.createDirectories(link.getParent());
      Files.createSymbolicLink(link, Site.PROJECT.resolve("node_modules").resolve(name));
    }
  }

  void giveBack(List<String> packages) throws IOException {
    for (String name : packages) {
      Files.delete(folder.resolve("node_modules").resolve(name));
    }
  }

  /** Gives all that the script printed. */
  String node(String script) {
    return Command.run(folder, "node", script);
  }

  /** Leaves a script running, for the caller to end. */
  Process start(String script) throws IOException {
    return new ProcessBuilder("node", script)
        .directory(folder.toFile())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** Runs a line such as {@code vite build}, and gives all that it printed. */
  String run(String line) {
    List<String> command = new ArrayList<>(List.of(line.split(" ")));
    command.set(0, Command.npmTool(command.get(0)));
    return Command.run(folder, command.toArray(String[]::new));
  }

  /** Each file under one of its folders, by its path from there. */
  Map<String, byte[]> files(String under) throws IOException {
    return filesIn(folder.resolve(under));
  }

  private static Map<String, byte[]> filesIn(Path root) throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(root.toUri().relativize(file.toUri()).getPath(), Files.readAllBytes(file));
      }
    }
    return contents;
  }
}
