package dev.vitrine.hlsl.syntax;

import dev.vitrine.hlsl.token.Cursor;
import dev.vitrine.hlsl.token.Token;
import dev.vitrine.hlsl.type.BuiltInTypes;
import dev.vitrine.hlsl.type.Numeric;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the parser which words are types, modifiers and keywords. */
final class Vocabulary {
  private static final Set<String> MODIFIERS =
      Set.of(
          "typedef",
          "static",
          "const",
          "uniform",
          "extern",
          "volatile",
          "inline",
          "precise",
          "shared",
          "in",
          "out",
          "inout",
          "row_major",
          "column_major",
          "snorm",
          "unorm",
          "linear",
          "centroid",
          "nointerpolation",
          "noperspective",
          "sample");
  private static final Set<String> KEYWORDS =
      Set.of(
          "if",
          "else",
          "for",
          "while",
          "do",
          "switch",
          "case",
          "default",
          "break",
          "continue",
          "return",
          "discard",
          "struct",
          "cbuffer",
          "typedef",
          "static",
          "const",
          "uniform",
          "in",
          "out",
          "inout",
          "true",
          "false",
          "void");

  private final Set<String> declaredTypes = new HashSet<>();

  void declareType(String name) {
    declaredTypes.add(name);
  }

  boolean isType(Token token) {
    return token.is("unsigned")
        || declaredTypes.contains(QualifiedNames.lastPart(token.text()))
        || BuiltInTypes.named(token.text()) != null;
  }

  /**
   * Direct3D 9's types of texture. They are types only where nothing else could stand, since they
   * are good names too.
   */
  static @Nullable String oldTextureType(Token token) {
    return switch (token.text()) {
      case "texture", "Texture" -> "Texture2D";
      case "texture1D" -> "Texture1D";
      case "texture3D" -> "Texture3D";
      case "textureCUBE" -> "TextureCube";
      default -> null;
    };
  }

  /** Some modifiers, such as "sample", are good names too. What follows tells which. */
  static boolean atModifier(Cursor tokens) {
    return MODIFIERS.contains(tokens.peek().text()) && tokens.peek(1).isWord();
  }

  static boolean isName(Token token) {
    return token.isWord() && !KEYWORDS.contains(token.text());
  }

  static Token name(Cursor tokens) {
    Token token = tokens.next();
    if (!isName(token) || BuiltInTypes.named(token.text()) instanceof Numeric) {
      throw token.insteadOf("a name");
    }
    return token;
  }
}
