package dev.vitrine.asset;

import java.util.List;

/**
 * Gaussian splats, as KHR_gaussian_splatting defines them. The streams are equally long, but their
 * numbers are as the file has them: whatever packs them for drawing checks them.
 *
 * @param streams position, rotation, scale, opacity, and 1, 4, 9 or 16 harmonic coefficients
 * @param linear whether the colours are linear, and not sRGB
 */
public record Splats(List<Elements> streams, boolean linear) {
  public int count() {
    return streams.get(0).count();
  }

  /** Of the harmonics. */
  public int degree() {
    return (int) Math.sqrt(streams.size() - 4) - 1;
  }
}
