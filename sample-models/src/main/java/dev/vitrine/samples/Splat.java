package dev.vitrine.samples;

import java.util.Arrays;
import org.joml.Quaterniond;

/**
 * One Gaussian of KHR_gaussian_splatting, for {@link MeshBuilder#splats}. It starts white, opaque
 * and round, with a standard deviation of one.
 */
public final class Splat {
  public static final String EXTENSION = "KHR_gaussian_splatting";

  private static final double HARMONIC_0 = 0.5 / Math.sqrt(Math.PI);

  final double[] position;
  double[] scale = {1, 1, 1};
  double[] rotation = {0, 0, 0, 1};
  double opacity = 1;
  int degree;

  private final double[] coefficients = new double[16 * 3];

  private Splat(double... position) {
    this.position = position;
  }

  public static Splat at(double x, double y, double z) {
    return new Splat(x, y, z).color(Rgba.WHITE);
  }

  /** The name of one of the extension's attributes, such as {@code SCALE}. */
  public static String attribute(String name) {
    return EXTENSION + ":" + name;
  }

  public Splat size(double deviation) {
    return size(deviation, deviation, deviation);
  }

  /** The standard deviations along its own axes. */
  public Splat size(double x, double y, double z) {
    scale = new double[] {x, y, z};
    return this;
  }

  public Splat rotate(double degrees, double x, double y, double z) {
    Quaterniond turn = new Quaterniond().rotationAxis(Math.toRadians(degrees), x, y, z);
    rotation = new double[] {turn.x, turn.y, turn.z, turn.w};
    return this;
  }

  /** In the primitive's colour space. Alpha is the opacity. */
  public Splat color(Rgba color) {
    opacity = color.alpha();
    Rgba constant = color.map(channel -> (channel - 0.5) / HARMONIC_0);
    return harmonic(0, 0, constant.red(), constant.green(), constant.blue());
  }

  /** Sets what {@code SH_DEGREE_l_COEF_n} holds. */
  public Splat harmonic(int l, int n, double red, double green, double blue) {
    System.arraycopy(new double[] {red, green, blue}, 0, coefficients, 3 * (l * l + n), 3);
    degree = Math.max(degree, l);
    return this;
  }

  /** A channel of its colour without the further harmonics. */
  double level(int channel) {
    return 0.5 + HARMONIC_0 * coefficients[channel];
  }

  double logit() {
    return Math.log(opacity / (1 - opacity));
  }

  double[] rotationWithWFirst() {
    return new double[] {rotation[3], rotation[0], rotation[1], rotation[2]};
  }

  /** The coefficients above degree 0: all of red, then green, then blue. */
  double[] furtherByChannel() {
    int count = degree * (degree + 2);
    double[] further = new double[3 * count];
    Arrays.setAll(further, i -> coefficients[3 * (1 + i % count) + i / count]);
    return further;
  }

  double[] coefficient(int l, int n) {
    return Arrays.copyOfRange(coefficients, 3 * (l * l + n), 3 * (l * l + n + 1));
  }
}
