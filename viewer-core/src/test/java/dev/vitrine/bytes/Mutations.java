package dev.vitrine.bytes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.async.Task;
import java.util.Arrays;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Damage of the kinds that files suffer: changed bytes, extreme numbers and a lost end. */
public final class Mutations {
  private Mutations() {}

  public static Arbitrary<byte[]> of(byte[] valid) {
    Arbitrary<Integer> place = Arbitraries.randomValue(random -> random.nextInt(valid.length));
    Arbitrary<Consumer<byte[]>> edit =
        Combinators.combine(place, Arbitraries.bytes(), Arbitraries.of(1, 1, 2, 4))
            .as(
                (at, value, run) ->
                    bytes -> Arrays.fill(bytes, at, Math.min(bytes.length, at + run), value));
    Arbitrary<Integer> length =
        Arbitraries.oneOf(Arbitraries.just(valid.length), Arbitraries.just(valid.length), place);
    return Combinators.combine(edit.list().ofMinSize(1).ofMaxSize(3), length)
        .as(
            (edits, kept) -> {
              byte[] bytes = valid.clone();
              edits.forEach(change -> change.accept(bytes));
              return Arrays.copyOf(bytes, kept);
            });
  }

  /** The task has ended, in a value or in a failure that was foreseen and worded. */
  public static void assertValueOrTypedFailure(Task<?> task) {
    assertThat(task.isEnded()).isTrue();
    task.listen(
        value -> {},
        failure -> {
          assertThat(failure).hasNoCause();
          assertThat(failure.getMessage()).doesNotContain("null", "Exception");
        });
  }
}
