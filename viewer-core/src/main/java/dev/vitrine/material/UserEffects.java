package dev.vitrine.material;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The effects that a viewer has at one time, each under its own name, in the order in which the
 * names came.
 */
public record UserEffects(List<UserEffect> all) {
  public static final UserEffects NONE = new UserEffects(List.of());

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** It takes the place of any that has its name. */
  public UserEffects with(UserEffect effect) {
    Map<String, UserEffect> byName = new LinkedHashMap<>();
    all.forEach(other -> byName.put(other.name(), other));
    byName.put(effect.name(), effect);
    return new UserEffects(List.copyOf(byName.values()));
  }

  public UserEffects without(Predicate<UserEffect> unwanted) {
    List<UserEffect> rest = new ArrayList<>(all);
    rest.removeIf(unwanted);
    return new UserEffects(List.copyOf(rest));
  }

  /** The last that lists the material, or else the last that is for all. */
  public @Nullable UserEffect on(String material) {
    UserEffect listing = null;
    UserEffect forAll = null;
    for (UserEffect effect : all) {
      Set<String> materials = effect.materials();
      if (materials == null) {
        forAll = effect;
      } else if (materials.contains(material)) {
        listing = effect;
      }
    }
    return listing == null ? forAll : listing;
  }

  /** The longest of any. */
  public double reach() {
    double reach = 0;
    for (UserEffect effect : all) {
      reach = Math.max(reach, effect.reach());
    }
    return reach;
  }
}
