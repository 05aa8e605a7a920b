package dev.vitrine.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkerPoolTest {
  private static final int LARGE = 1 << 20;

  private final ManualScheduler scheduler = new ManualScheduler();
  private final InProcessParts host = new InProcessParts(scheduler);
  private final WorkerPool pool = new Parts(host).workers("part");
  private final Cancellation cancellation = new Cancellation();

  private void serveDoubles() {
    host.services.put("part", (job, files) -> Task.of(number(2 * job.number("n"))));
  }

  private static Message number(int n) {
    return new Message().with("n", n);
  }

  @Test
  void aWorkerStartsOnFirstNeedAndEndsWhenIdle() {
    serveDoubles();
    assertThat(host.started).isEmpty();
    Task<Message> first = pool.run(number(1), 0, cancellation);
    Task<Message> second = pool.run(number(2), 0, cancellation);
    host.idle();
    scheduler.runDeferred();
    assertThat(List.of(first.result().number("n"), second.result().number("n")))
        .containsExactly(2, 4);
    assertThat(host.running).hasSize(1);
    host.idle();
    assertThat(host.running).isEmpty();
  }

  @Test
  void aReleaseEndsOnlyWorkersWithoutAJob() {
    serveDoubles();
    Task<Message> reply = pool.run(number(1), 0, cancellation);
    pool.release();
    scheduler.runDeferred();
    assertThat(reply.result().number("n")).isEqualTo(2);
    pool.release();
    assertThat(host.running).isEmpty();
  }

  @Test
  void aBacklogIsSharedButOneProcessorIsLeftToThePage() {
    serveDoubles();
    for (int job = 0; job < 5; job++) {
      pool.run(number(job), LARGE, cancellation);
    }
    assertThat(host.started).hasSize(host.processors() - 1);
  }

  @Test
  void aCancelledJobIsSilentAndEndsItsWorkerOnceTheOthersAreAnswered() {
    host.services.put("part", (job, files) -> job.has("n") ? Task.of(job) : new Task<>());
    Task<Message> endless = pool.run(new Message(), 0, cancellation);
    Task<Message> wanted = pool.run(number(7), 0, new Cancellation());
    cancellation.cancel();
    assertThat(host.running).hasSize(1);
    scheduler.runDeferred();
    assertThat(wanted.result().number("n")).isEqualTo(7);
    assertThat(endless.isEnded()).isFalse();
    assertThat(host.running).isEmpty();
  }

  @Test
  void aPartThatCannotBeFetchedFailsItsJobsAndIsTriedAgain() {
    Task<Message> refused = pool.run(number(1), 0, cancellation);
    scheduler.runDeferred();
    assertThatThrownBy(refused::result).hasMessage("part could not be loaded.");
    serveDoubles();
    Task<Message> again = pool.run(number(1), 0, cancellation);
    scheduler.runDeferred();
    assertThat(again.result().number("n")).isEqualTo(2);
  }

  @Test
  void aFaultInAServiceIsAnInternalErrorAndTheWorkerCarriesOn() {
    serveDoubles();
    Task<Message> faulty = pool.run(new Message(), 0, cancellation);
    Task<Message> sound = pool.run(number(3), 0, cancellation);
    scheduler.runDeferred();
    assertThatThrownBy(faulty::result).hasMessageContaining("a fault of its own");
    assertThat(sound.result().number("n")).isEqualTo(6);
  }
}
