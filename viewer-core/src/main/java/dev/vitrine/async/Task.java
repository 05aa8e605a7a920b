package dev.vitrine.async;

import static java.util.Objects.requireNonNull;

import dev.vitrine.problem.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that arrives later, or a {@link Failure}. Tasks belong to one thread. A listener runs as
 * soon as its task has ended, at once if that was earlier; an exception in a step fails the task
 * that the step returns.
 */
public final class Task<T> {
  /** The value of a task that yields nothing. */
  public enum Done {
    DONE
  }

  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable T value;
  private @Nullable Failure failure;

  public static <T> Task<T> of(T value) {
    Task<T> task = new Task<>();
    task.complete(value);
    return task;
  }

  public static Task<Done> done() {
    return of(Done.DONE);
  }

  public static <T> Task<T> failed(Failure failure) {
    Task<T> task = new Task<>();
    task.fail(failure);
    return task;
  }

  /** Starts work that may throw before it has a task to fail. */
  public static <T> Task<T> attempt(Supplier<Task<T>> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      return failed(Failure.from(e));
    }
  }

  /** Every value in the order given, or the first failure. */
  public static <T> Task<List<T>> all(List<Task<T>> tasks) {
    Task<List<T>> result = new Task<>();
    int[] waiting = {tasks.size() + 1};
    Runnable countDown =
        () -> {
          if (--waiting[0] == 0) {
            List<T> values = new ArrayList<>(tasks.size());
            tasks.forEach(task -> values.add(task.result()));
            result.complete(values);
          }
        };
    for (Task<T> task : tasks) {
      task.listen(arrived -> countDown.run(), result::fail);
    }
    countDown.run();
    return result;
  }

  /** Ends the task, unless it has ended already. */
  public void complete(T result) {
    if (!isEnded()) {
      value = result;
      notifyListeners();
    }
  }

  /** Ends the task, unless it has ended already. */
  public void fail(Failure cause) {
    if (!isEnded()) {
      failure = cause;
      notifyListeners();
    }
  }

  public boolean isEnded() {
    return value != null || failure != null;
  }

  /** The value of a task that has ended; throws its failure if it failed. */
  public T result() {
    if (failure != null) {
      throw failure;
    }
    return requireNonNull(value, "the task has not ended");
  }

  public void listen(Consumer<T> onValue, Consumer<Failure> onFailure) {
    if (value != null) {
      onValue.accept(value);
    } else if (failure != null) {
      onFailure.accept(failure);
    } else {
      listeners.add(() -> listen(onValue, onFailure));
    }
  }

  public <R> Task<R> map(Function<T, R> step) {
    return then(arrived -> of(step.apply(arrived)));
  }

  public <R> Task<R> then(Function<T, Task<R>> step) {
    return follow(step, Task::failed);
  }

  public Task<T> recover(Function<Failure, Task<T>> step) {
    return follow(Task::of, step);
  }

  /** Ends when this does, and never fails. */
  public Task<Done> ended() {
    return follow(arrived -> done(), cause -> done());
  }

  private <R> Task<R> follow(Function<T, Task<R>> onValue, Function<Failure, Task<R>> onFailure) {
    Task<R> next = new Task<>();
    listen(
        arrived -> attempt(() -> onValue.apply(arrived)).listen(next::complete, next::fail),
        cause -> attempt(() -> onFailure.apply(cause)).listen(next::complete, next::fail));
    return next;
  }

  private void notifyListeners() {
    listeners.forEach(Runnable::run);
    listeners.clear();
  }
}
