package dev.vitrine.json;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.TextEncoding;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** {@link Json} on the JVM. */
public record JacksonJson(JsonNode node) implements Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** A {@link JsonParser}. */
  public static Json parse(Bytes text, TextEncoding encoding) {
    try {
      JsonNode root =
          MAPPER.readTree(new String(text.toArray(), Charset.forName(encoding.label())));
      return root.isMissingNode() ? null : new JacksonJson(root);
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public Kind kind() {
    return Kind.valueOf(node.getNodeType().name());
  }

  @Override
  public Json member(String key) {
    return node.hasNonNull(key) ? new JacksonJson(node.get(key)) : null;
  }

  @Override
  public List<String> keys() {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  @Override
  public int size() {
    return node.isArray() ? node.size() : -1;
  }

  @Override
  public Json item(int index) {
    return new JacksonJson(node.get(index));
  }

  @Override
  public double number() {
    return node.isNumber() ? node.doubleValue() : Double.NaN;
  }

  @Override
  public double numberAt(int index) {
    return item(index).number();
  }

  @Override
  public boolean isTrue() {
    return node.booleanValue();
  }

  @Override
  public String text() {
    return node.textValue();
  }

  @Override
  public String source() {
    return node.toString();
  }

  @Override
  public Bytes embeddedBytes() {
    String uri = node.asText();
    int comma = uri.indexOf(',');
    if (!uri.startsWith("data:") || !uri.startsWith(";base64", comma - 7)) {
      return null;
    }
    try {
      return Bytes.of(Base64.getDecoder().decode(uri.substring(comma + 1)));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
