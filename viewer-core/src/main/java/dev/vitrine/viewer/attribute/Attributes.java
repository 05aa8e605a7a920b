package dev.vitrine.viewer.attribute;

import dev.vitrine.viewer.Viewer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every attribute that the engine gives a meaning: one table for each feature of the element. */
public final class Attributes {
  private static final List<List<Attribute>> FEATURES =
      List.of(
          LoadingAttributes.ALL,
          CameraAttributes.ALL,
          LightAttributes.ALL,
          PathTracingAttributes.ALL,
          AnimationAttributes.ALL,
          ModelAttributes.ALL,
          XrAttributes.ALL,
          InspectionAttributes.ALL);

  private Attributes() {}

  public static List<Attribute> all() {
    List<Attribute> all = new ArrayList<>();
    FEATURES.forEach(all::addAll);
    return all;
  }

  /** A null value is an attribute that is not there. */
  public static void apply(Viewer viewer, String name, @Nullable String value) {
    named(name).apply(viewer, value);
    viewer.invalidate();
  }

  private static Attribute named(String name) {
    for (List<Attribute> feature : FEATURES) {
      for (Attribute attribute : feature) {
        if (attribute.name().equals(name)) {
          return attribute;
        }
      }
    }
    throw new IllegalArgumentException("The engine has no attribute " + name + ".");
  }
}
