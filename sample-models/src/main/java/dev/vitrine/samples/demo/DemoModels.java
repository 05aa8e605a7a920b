package dev.vitrine.samples.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.vitrine.samples.GltfBuilder;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes the page's sample models, and their index.json, into the folder that the argument names.
 */
public final class DemoModels {
  private record Demo(String name, String file, String description, Supplier<GltfBuilder> model) {}

  private static final List<Demo> ALL =
      List.of(
          new Demo(
              "Orrery",
              "orrery.glb",
              "An animated assembly of brass and steel, with every part named",
              Orrery::build),
          new Demo(
              "Still life",
              "still-life.glb",
              "Glass, glaze and fruit: transmission, volume and clearcoat",
              StillLife::build),
          new Demo(
              "Shell chair",
              "shell-chair.glb",
              "Velvet and walnut, in four colour variants",
              ShellChair::build),
          new Demo(
              "Koi",
              "koi.glb",
              "A skinned swimmer with morphing fins and iridescent scales",
              Koi::build),
          new Demo(
              "Material study",
              "material-study.glb",
              "Nine finishes side by side, from brushed steel to wax",
              MaterialStudy::build));

  private DemoModels() {}

  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Path index = folder.resolve("index.json");
    if (index.toFile().lastModified() > lastCodeChange()) {
      return;
    }
    ArrayNode entries = new ObjectMapper().createArrayNode();
    for (Demo demo : ALL) {
      Files.write(folder.resolve(demo.file), demo.model.get().glb());
      entries
          .addObject()
          .put("name", demo.name)
          .put("file", demo.file)
          .put("description", demo.description);
    }
    Files.writeString(index, entries.toPrettyString());
  }

  private static long lastCodeChange() throws IOException, URISyntaxException {
    Path code =
        Path.of(DemoModels.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(code)) {
      return files.mapToLong(file -> file.toFile().lastModified()).max().orElseThrow();
    }
  }
}
