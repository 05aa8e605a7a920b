package dev.vitrine.material;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UserEffectsTest {
  private static UserEffect effect(String name, double reach, String... materials) {
    return new UserEffect(
        name,
        materials.length == 0 ? null : Set.of(materials),
        List.of(),
        List.of(),
        new Parameters(),
        reach,
        false);
  }

  @Test
  void anEffectThatListsAMaterialComesBeforeOneForAll() {
    UserEffect fur = effect("fur", 2, "Coat", "Tail");
    UserEffect wet = effect("wet", 0, "Tail");
    UserEffect clay = effect("", 1);
    UserEffects effects = UserEffects.NONE.with(fur).with(wet).with(clay);
    assertThat(List.of("Coat", "Tail", "Nose")).map(effects::on).containsExactly(fur, wet, clay);
    assertThat(effects.without(clay::equals).on("Nose")).isNull();
    assertThat(effects.reach()).isEqualTo(2);
  }

  @Test
  void anEffectTakesThePlaceOfItsNamesake() {
    UserEffect later = effect("b", 0);
    UserEffect edited = effect("a", 1);
    assertThat(UserEffects.NONE.with(effect("a", 0)).with(later).with(edited).all())
        .containsExactly(edited, later);
  }
}
