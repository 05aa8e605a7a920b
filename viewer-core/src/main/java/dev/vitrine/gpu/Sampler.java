package dev.vitrine.gpu;

import org.jspecify.annotations.Nullable;

/**
 * How a texture is read.
 *
 * @param mipmap how mip levels are blended, or null to read the largest alone
 * @param comparesDepth whether a read gives the share of texels that pass a depth test
 * @param anisotropic whether a slanted surface takes several reads along its slope
 */
public record Sampler(
    Filter magnify,
    Filter minify,
    @Nullable Filter mipmap,
    Wrap wrapU,
    Wrap wrapV,
    boolean comparesDepth,
    boolean anisotropic) {
  public static final Sampler TRILINEAR_REPEAT = smooth(Filter.LINEAR, Wrap.REPEAT);
  public static final Sampler TRILINEAR_CLAMP = smooth(Filter.LINEAR, Wrap.CLAMP);
  public static final Sampler BILINEAR_CLAMP = smooth(null, Wrap.CLAMP);
  public static final Sampler EXACT =
      new Sampler(Filter.NEAREST, Filter.NEAREST, null, Wrap.CLAMP, Wrap.CLAMP, false);

  public Sampler(
      Filter magnify,
      Filter minify,
      @Nullable Filter mipmap,
      Wrap wrapU,
      Wrap wrapV,
      boolean comparesDepth) {
    this(magnify, minify, mipmap, wrapU, wrapV, comparesDepth, false);
  }

  /** Anisotropic if it is smooth in every way. One that asks for hard texels keeps them. */
  public Sampler withAnisotropy() {
    boolean smooth = magnify == Filter.LINEAR && minify == Filter.LINEAR && mipmap == Filter.LINEAR;
    return new Sampler(magnify, minify, mipmap, wrapU, wrapV, comparesDepth, smooth);
  }

  /** How neighbouring texels or mip levels are blended. */
  public enum Filter {
    NEAREST,
    LINEAR
  }

  /** What lies past a texture's edge. */
  public enum Wrap {
    REPEAT,
    CLAMP,
    MIRROR
  }

  private static Sampler smooth(@Nullable Filter mipmap, Wrap wrap) {
    return new Sampler(Filter.LINEAR, Filter.LINEAR, mipmap, wrap, wrap, false);
  }
}
