package dev.vitrine.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskTest {
  private static final Failure MISSING = new Failure(ProblemCode.NOT_FOUND, "missing");

  @Test
  void stepsRunWhenTheValueArrives() {
    Task<Integer> source = new Task<>();
    Task<Integer> doubled = source.map(n -> n * 2);
    assertThat(doubled.isEnded()).isFalse();
    source.complete(21);
    assertThat(doubled.result()).isEqualTo(42);
  }

  @Test
  void allKeepsTheOrderGivenWhateverTheOrderOfArrival() {
    Task<String> first = new Task<>();
    Task<List<String>> both = Task.all(List.of(first, Task.of("b")));
    first.complete("a");
    assertThat(both.result()).containsExactly("a", "b");
  }

  @Test
  void allFailsWithoutWaitingForTheRest() {
    Task<List<String>> both = Task.all(List.of(new Task<String>(), Task.<String>failed(MISSING)));
    assertThatThrownBy(both::result).isSameAs(MISSING);
  }

  @Test
  void aFailureSkipsStepsUntilItIsRecovered() {
    Task<String> task =
        Task.<String>failed(MISSING)
            .map(text -> text + "!")
            .recover(failure -> Task.of(failure.getMessage()));
    assertThat(task.result()).isEqualTo("missing");
  }

  @Test
  void anExceptionInAStepIsWordedForAPerson() {
    Task<Integer> task = Task.of("x").map(Integer::parseInt);
    assertThatThrownBy(task::result)
        .isInstanceOf(Failure.class)
        .hasMessageNotContaining("Exception");
  }

  @Test
  void aLongLoopGivesTheThreadBackAndStopsWhenCancelled() {
    ManualScheduler scheduler = new ManualScheduler();
    Cancellation cancellation = new Cancellation();
    List<Integer> seen = new ArrayList<>();
    Task<Task.Done> loop =
        scheduler.forEach(
            10,
            cancellation,
            i -> {
              seen.add(i);
              scheduler.advance(100);
              if (i == 2) {
                cancellation.cancel();
              }
            });
    assertThat(seen).containsExactly(0);
    scheduler.runDeferred();
    assertThat(seen).containsExactly(0, 1, 2);
    assertThat(loop.isEnded()).isFalse();
  }
}
