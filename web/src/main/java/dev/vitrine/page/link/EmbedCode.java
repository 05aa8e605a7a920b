package dev.vitrine.page.link;

import java.util.Map;

/** The attributes of an embedded viewer, written so that no value can end its quotes. */
public final class EmbedCode {
  private EmbedCode() {}

  /** Fills the {@code {script}} and {@code {attributes}} of a template. */
  public static String write(String template, String script, Map<String, String> attributes) {
    StringBuilder written = new StringBuilder();
    attributes.forEach(
        (name, value) ->
            written
                .append("\n  ")
                .append(name)
                .append(value.isEmpty() ? "" : "=\"" + escape(value) + "\""));
    return template.replace("{script}", escape(script)).replace("{attributes}", written);
  }

  private static String escape(String value) {
    return value.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
  }
}
