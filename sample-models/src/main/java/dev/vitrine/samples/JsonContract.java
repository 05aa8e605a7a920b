package dev.vitrine.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;

/**
 * What every JSON parser behind the importer must agree on. The JVM's and the browser's are both
 * given these files.
 *
 * @param outcome the name of the model's clip as it must be read, or the code of the error
 */
public record JsonContract(String title, byte[] file, String outcome) {
  private static final String NAME = "Würfel";
  private static final String BROKEN = "invalid-json";
  private static final String INVALID = "invalid-model";

  public static List<JsonContract> cases() {
    return List.of(
        encoded("UTF-8", "", UTF_8, ""),
        encoded("UTF-8 with a mark", "\ufeff", UTF_8, ""),
        encoded("UTF-16LE with a mark", "\ufeff", UTF_16LE, "\r\n"),
        encoded("UTF-16BE with a mark", "\ufeff", UTF_16BE, ""),
        encoded("UTF-16LE", "", UTF_16LE, ""),
        encoded("UTF-16BE", "", UTF_16BE, ""),
        encoded("Latin-1", "", ISO_8859_1, ""),
        encoded("zero padding", "\n ", UTF_8, "\0\0\0"),
        encoded("bytes after the end", "", UTF_8, "\n<!-- cached -->"),
        changed("escapes", NAME, "\\\"}\\\\\\u00e9\\ud83d\\ude00", "\"}\\é😀"),
        changed("a repeated key", "\"" + NAME + "\"", "\"first\",\"name\":\"last\"", "last"),
        changed("an integer as a decimal", "\"mesh\":0", "\"mesh\":0.0", NAME),
        changed("an integer with an exponent", "\"count\":4", "\"count\":0.4e1", NAME),
        changed("a null member", "\"mesh\":0", "\"mesh\":0,\"skin\":null", NAME),
        changed("an overflowing number", "\"mesh\":0", "\"mesh\":0,\"scale\":[1e999,null,1]", NAME),
        changed("a prototype's name", "\"mesh\":0", "\"mesh\":0,\"__proto__\":{\"skin\":9}", NAME),
        changed("text for a number", "\"mesh\":0", "\"mesh\":\"0\"", INVALID),
        changed("true for a number", "\"mesh\":0", "\"mesh\":true", INVALID),
        changed("text for a list", "\"mesh\":0", "\"mesh\":0,\"children\":\"\"", INVALID),
        changed("null for an object", "\"nodes\":[{", "\"nodes\":[null,{", INVALID),
        changed("a trailing comma", "\"mesh\":0", "\"mesh\":0,\"children\":[1,]", BROKEN),
        changed("a comment", "\"mesh\":0", "\"mesh\":/**/0", BROKEN),
        changed("a leading zero", "\"mesh\":0", "\"mesh\":00", BROKEN),
        changed("a line break in text", NAME, "a\nb", BROKEN));
  }

  @Override
  public String toString() {
    return title;
  }

  private static JsonContract encoded(String title, String before, Charset charset, String after) {
    return new JsonContract(title, (before + text() + after).getBytes(charset), NAME);
  }

  private static JsonContract changed(String title, String from, String to, String outcome) {
    if (!text().contains(from)) {
      throw new IllegalArgumentException("The model has no " + from);
    }
    return new JsonContract(title, text().replace(from, to).getBytes(UTF_8), outcome);
  }

  private static String text() {
    GltfBuilder gltf = new GltfBuilder();
    NodeBuilder node = gltf.node("Square").mesh(Shapes.plane(2, 2), gltf.material("White").unlit());
    gltf.clip(NAME).channel(node, "translation", new double[] {0}, 0, 0, 0);
    return new String(gltf.embedded(), UTF_8);
  }
}
