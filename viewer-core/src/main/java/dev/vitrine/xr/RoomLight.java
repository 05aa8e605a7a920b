package dev.vitrine.xr;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Paints estimates of the room's light as small Radiance panoramas, which the engine prefilters
 * like any environment. That takes a moment, so one that looks like the last is passed over.
 */
public final class RoomLight {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 32;

  /** The lamp is a lobe of a cosine to this power, some 17 degrees across at half its height. */
  private static final int LAMP_SHARPNESS = 64;

  /** As a share of all the light. */
  private static final double NOTICEABLE_CHANGE = 0.15;

  private static final double DARKEST = 1e-9;

  private List<Vector3d> shown = List.of();

  /** A data URL, or null if the last one will do. */
  public @Nullable String panoramaOf(LightEstimate estimate) {
    List<Vector3d> texels = paint(estimate);
    if (!shown.isEmpty() && !differsNoticeably(texels)) {
      return null;
    }
    shown = texels;
    return "data:image/vnd.radiance;base64," + Base64.getEncoder().encodeToString(encode(texels));
  }

  /** The first row is straight up, and the middle is +X. */
  private static List<Vector3d> paint(LightEstimate estimate) {
    Matrix4d roomToProbe = estimate.probe().invertAffine(new Matrix4d());
    List<Vector3d> texels = new ArrayList<>();
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      double azimuth = 2 * Math.PI * ((i % WIDTH + 0.5) / WIDTH - 0.5);
      double polar = polarAngle(i);
      Vector3d from =
          roomToProbe.transformDirection(
              new Vector3d(
                  Math.sin(polar) * Math.cos(azimuth),
                  Math.cos(polar),
                  Math.sin(polar) * Math.sin(azimuth)));
      double cosine = Math.max(from.dot(estimate.towardsLamp()), 0);
      double lobe = Math.pow(cosine, LAMP_SHARPNESS) * (LAMP_SHARPNESS + 2) / (2 * Math.PI);
      texels.add(estimate.ambient(from).max(new Vector3d()).fma(lobe, estimate.lampIrradiance()));
    }
    return texels;
  }

  private static double polarAngle(int texel) {
    int row = texel / WIDTH;
    return Math.PI * (row + 0.5) / HEIGHT;
  }

  private boolean differsNoticeably(List<Vector3d> texels) {
    double change = 0;
    double light = 0;
    for (int i = 0; i < texels.size(); i++) {
      double area = Math.sin(polarAngle(i));
      change += area * texels.get(i).distance(shown.get(i));
      light += area * shown.get(i).length();
    }
    return change > NOTICEABLE_CHANGE * light;
  }

  private static byte[] encode(List<Vector3d> texels) {
    String header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y " + HEIGHT + " +X " + WIDTH + "\n";
    byte[] file =
        Arrays.copyOf(header.getBytes(StandardCharsets.UTF_8), header.length() + 4 * texels.size());
    int at = header.length();
    for (Vector3dc color : texels) {
      double brightest = Math.max(color.x(), Math.max(color.y(), color.z()));
      if (brightest > DARKEST) {
        int exponent = Math.getExponent(brightest) + 1;
        for (int channel = 0; channel < 3; channel++) {
          file[at + channel] = (byte) (int) (color.get(channel) * Math.pow(2, 8 - exponent));
        }
        file[at + 3] = (byte) (exponent + 128);
      }
      at += 4;
    }
    return file;
  }
}
