package dev.vitrine.samples.demo;

import dev.vitrine.samples.Picture;
import dev.vitrine.samples.Rgba;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Writes the page's environments as .hdr files into the folder that the argument names. */
public final class Environments {
  private static final int WIDTH = 512;

  private static final Map<String, Function<Vector3dc, Rgba>> ALL =
      Map.of(
          "daylight",
          Environments::daylight,
          "sunset",
          Environments::sunset,
          "gallery",
          Environments::gallery);

  private Environments() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (var entry : ALL.entrySet()) {
      Picture picture =
          new Picture(
              WIDTH,
              WIDTH / 2,
              (u, v) -> entry.getValue().apply(direction(u * 360 - 180, 90 - v * 180)));
      Files.write(folder.resolve(entry.getKey() + ".hdr"), picture.hdr());
    }
  }

  private static Rgba daylight(Vector3dc ray) {
    Rgba sky =
        outdoors(ray, Rgba.of(0.22, 0.42, 0.9), Rgba.of(0.85, 0.92, 1), Rgba.of(0.36, 0.33, 0.28));
    return lamp(sky, ray, direction(130, 45), 5, Rgba.of(1, 0.92, 0.78).times(160));
  }

  private static Rgba sunset(Vector3dc ray) {
    Vector3d sun = direction(150, 11);
    Rgba horizon =
        Rgba.of(0.6, 0.4, 0.5).mix(Rgba.of(2, 0.85, 0.3), Math.pow(0.5 + 0.5 * ray.dot(sun), 3));
    Rgba sky = outdoors(ray, Rgba.of(0.16, 0.22, 0.48), horizon, Rgba.of(0.14, 0.1, 0.09));
    return lamp(sky, ray, sun, 4, Rgba.of(1, 0.55, 0.22).times(260));
  }

  /** A dark room with a warm key light, a weak fill and a cool light from behind. */
  private static Rgba gallery(Vector3dc ray) {
    Rgba room = Rgba.grey(0.03).mix(Rgba.grey(0.1), 0.5 + 0.5 * ray.y());
    room = lamp(room, ray, direction(135, 40), 18, Rgba.of(1, 0.94, 0.85).times(14));
    room = lamp(room, ray, direction(25, 10), 26, Rgba.grey(1.2));
    return lamp(room, ray, direction(-55, 30), 14, Rgba.of(0.75, 0.87, 1).times(16));
  }

  private static Rgba outdoors(Vector3dc ray, Rgba zenith, Rgba horizon, Rgba ground) {
    return ray.y() > 0
        ? zenith.mix(horizon, Math.exp(-4 * ray.y()))
        : ground.mix(horizon, Math.exp(14 * ray.y()));
  }

  /** A disc of light whose edge fades over a fifth of its radius on either side. */
  private static Rgba lamp(
      Rgba behind, Vector3dc ray, Vector3dc centre, double degrees, Rgba radiance) {
    double cover = (1.2 - Math.toDegrees(ray.angle(centre)) / degrees) / 0.4;
    return behind.mix(radiance, Math.pow(Math.max(0, Math.min(1, cover)), 2));
  }

  /** The azimuth turns from +X towards +Z, the model's front. Both angles are in degrees. */
  private static Vector3d direction(double azimuth, double elevation) {
    return new Vector3d(1, 0, 0)
        .rotateZ(Math.toRadians(elevation))
        .rotateY(-Math.toRadians(azimuth));
  }
}
