package dev.vitrine.material;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Program;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * An effect in GLSL ES 3.00. Each pass stands between {@code [Begin_Pass:Name]} and {@code
 * [End_Pass]}, after whatever precedes the first of them, and is compiled once with {@code
 * VERTEX_STAGE} defined and once without. {@code #include "file"} brings a file in where it is
 * first named, whatever condition stands around that.
 */
final class GlslEffect implements Effect {
  private static final String BEGIN = "[Begin_Pass:";
  private static final String END = "[End_Pass]";
  private static final String INCLUDE = "#include \"";
  private static final String VERSION = "#version 300 es\n";

  private final String name;
  private final Map<String, Pass> passes = new HashMap<>();

  GlslEffect(String name, String text, ShaderFiles files) {
    this.name = name;
    int begin = text.indexOf(BEGIN);
    String shared = text.substring(0, begin);
    for (; begin >= 0; begin = text.indexOf(BEGIN, begin + 1)) {
      int nameEnd = text.indexOf(']', begin);
      StringBuilder body = new StringBuilder();
      expand(
          shared + text.substring(nameEnd + 1, text.indexOf(END, nameEnd)),
          files,
          new HashSet<>(),
          body);
      passes.put(
          text.substring(begin + BEGIN.length(), nameEnd),
          new Pass(body.toString(), new HashMap<>()));
    }
  }

  @Override
  public boolean hasPass(String pass) {
    return passes.containsKey(pass);
  }

  @Override
  public boolean heeds(String pass, String directive) {
    Pass found = requireNonNull(passes.get(pass));
    return found.heeded().computeIfAbsent(directive, found.text()::contains);
  }

  @Override
  public Program.Source source(String pass, String definitions) {
    String body = definitions + requireNonNull(passes.get(pass)).text();
    return new Program.Source(
        name + "/" + pass, VERSION + "#define VERTEX_STAGE\n" + body, VERSION + body);
  }

  private static void expand(
      String text, ShaderFiles files, Set<String> included, StringBuilder out) {
    int done = 0;
    for (int at = text.indexOf(INCLUDE); at >= 0; at = text.indexOf(INCLUDE, done)) {
      out.append(text, done, at);
      int start = at + INCLUDE.length();
      done = text.indexOf('"', start) + 1;
      String file = text.substring(start, done - 1);
      if (included.add(file)) {
        expand(files.read(file), files, included, out);
      }
    }
    out.append(text, done, text.length());
  }

  private record Pass(String text, Map<String, Boolean> heeded) {}
}
