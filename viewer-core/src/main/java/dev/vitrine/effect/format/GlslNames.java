package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the names in a user's GLSL apart from the engine's, by a prefix on all but the language's
 * own.
 */
final class GlslNames {
  private static final String KEYWORDS =
      "const uniform layout location centroid flat smooth invariant break continue do for while switch case default if else"
          + " in out inout true false discard return lowp mediump highp precision struct void float int uint bool"
          + " vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec3 uvec4 bvec2 bvec3 bvec4 mat2 mat3 mat4 mat2x2 mat2x3 mat2x4"
          + " mat3x2 mat3x3 mat3x4 mat4x2 mat4x3 mat4x4 sampler2D samplerCube";
  private static final String FUNCTIONS =
      "radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh pow exp log exp2 log2 sqrt inversesqrt"
          + " abs sign floor trunc round roundEven ceil fract mod modf min max clamp mix step smoothstep isnan isinf"
          + " floatBitsToInt floatBitsToUint intBitsToFloat uintBitsToFloat packSnorm2x16 unpackSnorm2x16 packUnorm2x16"
          + " unpackUnorm2x16 packHalf2x16 unpackHalf2x16 length distance dot cross normalize faceforward reflect refract"
          + " matrixCompMult outerProduct transpose determinant inverse lessThan lessThanEqual greaterThan greaterThanEqual"
          + " equal notEqual any all not textureSize texture textureProj textureLod textureOffset texelFetch texelFetchOffset"
          + " textureProjOffset textureLodOffset textureProjLod textureProjLodOffset textureGrad textureGradOffset"
          + " textureProjGrad textureProjGradOffset dFdx dFdy fwidth";

  private static final Set<String> RESERVED = Set.copyOf(Words.of(KEYWORDS));
  private static final Set<String> CALLABLE = Set.copyOf(Words.of(FUNCTIONS));
  private final Map<String, String> fixed = new HashMap<>();

  /** For a uniform, which has one name in every pass of either language. */
  void fix(String name, String glslName) {
    fixed.put(name, glslName);
  }

  static boolean isFunction(String name) {
    return CALLABLE.contains(name);
  }

  String of(String name) {
    boolean builtIn =
        RESERVED.contains(name) || isFunction(name) || name.startsWith("gl_") || couldSwizzle(name);
    return builtIn ? fixed.getOrDefault(name, name) : ofUser(name);
  }

  /** For a name that is the user's, whatever the language has of its own. */
  String ofUser(String name) {
    // Two underscores in a row are reserved.
    return fixed.getOrDefault(name, (name.startsWith("_") ? "g0" : "g_") + name);
  }

  String afterDot(String name) {
    return couldSwizzle(name) ? name : of(name);
  }

  static boolean couldSwizzle(String name) {
    for (String letters : List.of("xyzw", "rgba", "stpq")) {
      int matching = 0;
      while (matching < name.length() && letters.indexOf(name.charAt(matching)) >= 0) {
        matching++;
      }
      if (matching == name.length() && matching <= 4) {
        return true;
      }
    }
    return false;
  }
}
