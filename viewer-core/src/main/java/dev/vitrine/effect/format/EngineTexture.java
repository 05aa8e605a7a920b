package dev.vitrine.effect.format;

import dev.vitrine.effect.baked.Words;
import dev.vitrine.hlsl.output.Texture;
import org.jspecify.annotations.Nullable;

/**
 * What a metatag has the engine put in a texture. Each is a GLSL function, in environment.glsl or
 * values.glsl.
 *
 * @param shape the one that it must be declared with, or null for any
 * @param standIn how to tell the user what they get, where the viewer has no such texture
 */
record EngineTexture(String function, Texture.@Nullable Shape shape, @Nullable String standIn) {
  static final EngineTexture WHITE = new EngineTexture("vitrine_white", null, "white");
  private static final EngineTexture BLACK = new EngineTexture("vitrine_black", null, "black");

  /** Null for any other tag. A number after the name picks one of several. */
  static @Nullable EngineTexture named(String tag) {
    int end = tag.length();
    while (end > 0 && Words.isDigit(tag.charAt(end - 1))) {
      end--;
    }
    return switch (Words.lower(tag.substring(0, end))) {
      case "iblradiance" ->
          new EngineTexture("vitrine_environmentRadiance", Texture.Shape.CUBE, null);
      case "iblirradiance" ->
          new EngineTexture("vitrine_environmentIrradiance", Texture.Shape.CUBE, null);
      case "dfglut" -> new EngineTexture("vitrine_environmentBrdf", Texture.Shape.FLAT, null);
      // Nothing is in shadow, and all is far away.
      case "directionalshadowmap",
          "spotshadowmap",
          "punctualshadowmap",
          "depthbuffer",
          "lighting" ->
          WHITE;
      case "framebuffer",
          "temporalhistory",
          "translucency",
          "custom",
          "zprepass",
          "distortionpass",
          "gbuffer",
          "gbuffernormalspass",
          "gbuffermotionvectorspass",
          "gbufferdistortionpass" ->
          BLACK;
      default -> null;
    };
  }
}
