package dev.vitrine.usdz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.image.raster.JdkImageCodec;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** A USDZ, unpacked by the JDK, with just enough of a parser to look into its layers. */
record SavedStage(byte[] archive, Map<String, byte[]> files) {
  /** The text of a prim, from its {@code def} to its end. */
  record Prim(String text) {
    Prim child(String name) {
      return new Prim(find("(?ms)^( *)(def \\w+ \"" + name + "\".*?^\\1\\})", 2));
    }

    /** What follows the equals sign of the first property or metadatum of that name. */
    String get(String property) {
      return find("(?m) " + Pattern.quote(property) + " = (.*)$", 1);
    }

    double[] numbers(String property) {
      return Arrays.stream(get(property).split("[\\[\\](), ]+", -1))
          .filter(number -> !number.isEmpty())
          .mapToDouble(Double::parseDouble)
          .toArray();
    }

    List<Vector3d> vectors(String property) {
      double[] numbers = numbers(property);
      List<Vector3d> vectors = new ArrayList<>();
      for (int at = 0; at < numbers.length; at += 3) {
        vectors.add(new Vector3d(numbers[at], numbers[at + 1], numbers[at + 2]));
      }
      return vectors;
    }

    Matrix4d transform() {
      return new Matrix4d().set(numbers("xformOp:transform"));
    }

    private String find(String regex, int group) {
      Matcher found = Pattern.compile(regex).matcher(text);
      assertThat(found.find()).as("%s in %s", regex, text).isTrue();
      return found.group(group);
    }
  }

  static SavedStage of(byte[] archive) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SavedStage(archive, files);
  }

  Prim root() {
    return layer("model.usda");
  }

  List<String> filesIn(String folder) {
    return files.keySet().stream().filter(path -> path.startsWith(folder + "/")).toList();
  }

  Prim mesh(String node) {
    return layer(root().child(node).get("references").replaceAll("@\\./(.*)@.*", "$1"));
  }

  /** From a node's mesh to the anchor. */
  Matrix4d placement(String node) {
    return root().child("Model").transform().mul(root().child(node).transform());
  }

  List<Vector3d> points(String node) {
    Matrix4d placement = placement(node);
    return mesh(node).vectors("points").stream().map(placement::transformPosition).toList();
  }

  Prim surface() {
    return root().child("Surface");
  }

  /** The shader that an input of the first material is connected to. */
  Prim texture(String input) {
    String connection = surface().get("inputs:" + input + ".connect");
    return root().child(connection.replaceAll(".*/(\\w+)\\.outputs.*", "$1"));
  }

  String channel(String input) {
    return surface().get("inputs:" + input + ".connect").replaceAll(".*:(\\w+)>", "$1");
  }

  byte[] file(String input) {
    return files.get(texture(input).get("inputs:file").replace("@", ""));
  }

  BufferedImage image(String input) {
    return JdkImageCodec.read(file(input));
  }

  private Prim layer(String path) {
    return new Prim(new String(files.get(path), StandardCharsets.US_ASCII));
  }
}
