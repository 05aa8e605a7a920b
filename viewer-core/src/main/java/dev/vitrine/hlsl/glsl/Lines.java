package dev.vitrine.hlsl.glsl;

import dev.vitrine.hlsl.source.MappedText;
import dev.vitrine.hlsl.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Lines of GLSL, each with the place in the source that it stands for. */
final class Lines {
  private final StringBuilder text = new StringBuilder();
  private final List<Position> origins = new ArrayList<>();
  private int depth;

  /** A line that ends with a brace indents those after it, until one begins with a brace. */
  void add(String line, Position origin) {
    depth -= line.startsWith("}") ? 1 : 0;
    text.append("  ".repeat(depth)).append(line).append('\n');
    origins.add(origin);
    depth += line.endsWith("{") ? 1 : 0;
  }

  void addBlock(String head, List<String> body, String end, Position origin) {
    add(head + " {", origin);
    body.forEach(line -> add(line, origin));
    add(end, origin);
  }

  void addAll(Lines other) {
    text.append(other.text);
    origins.addAll(other.origins);
  }

  MappedText toText() {
    return new MappedText(text.toString(), origins);
  }
}
