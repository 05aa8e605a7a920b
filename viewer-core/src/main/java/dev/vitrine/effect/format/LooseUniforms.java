package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Place;
import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.HlslProgram;
import dev.vitrine.hlsl.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The uniforms that a pass in GLSL declares among its code. They join the resource layout, unless
 * that has their names.
 */
final class LooseUniforms {
  private static final String KEYWORD = "uniform";

  private LooseUniforms() {}

  /**
   * Their preprocessed declarations, each at its own place in an otherwise blank text, so that its
   * tags still follow it.
   */
  static List<Source> of(Sources sources, HlslProgram layout, List<GlslUnit> stages) {
    Set<String> declared = new HashSet<>();
    layout.uniforms().forEach(uniform -> declared.add(uniform.name()));
    layout.textures().forEach(texture -> declared.add(texture.name()));
    Map<Document, TreeMap<Integer, String>> found = new LinkedHashMap<>();
    for (GlslUnit stage : stages) {
      Map<Place, Integer> lastOnLine = new HashMap<>();
      for (GlslUnit.Item item : stage.uniforms()) {
        Place line = item.tokens().get(item.indexOf(KEYWORD)).line();
        Document document = sources.documentOf(line);
        int from = lastOnLine.getOrDefault(line, document.offsetOf(line) - 1) + 1;
        int offset = Math.max(document.code().text().indexOf(KEYWORD, from), from);
        lastOnLine.put(line, offset);
        String declaration = newPart(item, declared);
        if (!declaration.isEmpty()) {
          found
              .computeIfAbsent(document, key -> new TreeMap<>())
              .merge(offset, declaration, String::concat);
        }
      }
    }
    List<Source> texts = new ArrayList<>();
    found.forEach(
        (document, declarations) -> {
          StringBuilder text = new StringBuilder();
          declarations.forEach(
              (offset, declaration) ->
                  text.append(" ".repeat(Math.max(offset - text.length(), 0))).append(declaration));
          texts.add(new Source(document.sourceName(), text.toString()));
        });
    return texts;
  }

  /** The declaration with only the names that are new; empty if none is. */
  private static String newPart(GlslUnit.Item item, Set<String> declared) {
    List<GlslUnit.Token> tokens = item.tokens();
    if (item.indexOf("{") >= 0) {
      throw tokens
          .get(0)
          .line()
          .unsupported("A pass has no uniform blocks. Declare each member as a uniform.");
    }
    StringBuilder text = new StringBuilder();
    tokens
        .subList(item.indexOf(KEYWORD), tokens.size() - 1)
        .forEach(token -> text.append(token.space()).append(token.text()));
    String rest = text.toString().trim() + ",";
    int nameStart = rest.length();
    for (char after : new char[] {',', '['}) {
      nameStart = rest.indexOf(after) < 0 ? nameStart : Math.min(nameStart, rest.indexOf(after));
    }
    nameStart = rest.substring(0, nameStart).trim().lastIndexOf(' ') + 1;
    List<String> fresh = new ArrayList<>();
    for (int at = nameStart; at < rest.length(); at = rest.indexOf(',', at) + 1) {
      String declarator = rest.substring(at, rest.indexOf(',', at)).trim();
      if (declared.add(declarator.substring(0, Words.endOfName(declarator, 0)))) {
        fresh.add(declarator);
      }
    }
    return fresh.isEmpty() ? "" : rest.substring(0, nameStart) + String.join(",", fresh) + ";";
  }
}
