package dev.vitrine.web.io;

import dev.vitrine.async.Task;
import dev.vitrine.problem.Failure;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSPromise;

/** Carries results between the browser's promises and the engine's tasks. */
public final class Promises {
  private Promises() {}

  /** A JavaScript function of one argument. */
  @JSFunctor
  public interface Callback extends JSObject {
    void accept(JSObject value);
  }

  /**
   * The task of a promise. One that resolves to nothing gives an empty object.
   *
   * @param onRejection words the reason for a person
   */
  public static Task<JSObject> toTask(JSObject promise, Function<JSObject, Failure> onRejection) {
    Task<JSObject> task = new Task<>();
    listen(promise, value -> task.complete(value), reason -> task.fail(onRejection.apply(reason)));
    return task;
  }

  /** The promise of a task. It rejects with an {@code Error} that also has the problem's code. */
  public static <T> JSPromise<JSObject> toPromise(
      Task<T> task, Function<T, @Nullable JSObject> convert) {
    JSObject deferred = deferred();
    task.map(
            value -> {
              resolve(deferred, convert.apply(value));
              return Task.Done.DONE;
            })
        .listen(
            done -> {},
            failure ->
                reject(deferred, failure.problem().code().id(), failure.problem().message()));
    return promiseOf(deferred);
  }

  /** Calls one of the two when the promise settles, with an empty object in place of nothing. */
  @JSBody(
      params = {"promise", "onValue", "onReason"},
      script =
          "Promise.resolve(promise).then(function(value) { onValue(value == null ? {} : value); },"
              + " function(reason) { onReason(reason == null ? {} : reason); });")
  public static native void listen(JSObject promise, Callback onValue, Callback onReason);

  @JSBody(
      script =
          "var deferred = {}; deferred.promise = new Promise(function(resolve, reject) {"
              + " deferred.resolve = resolve; deferred.reject = reject; }); return deferred;")
  private static native JSObject deferred();

  @JSBody(params = "deferred", script = "return deferred.promise;")
  private static native JSPromise<JSObject> promiseOf(JSObject deferred);

  @JSBody(
      params = {"deferred", "value"},
      script = "deferred.resolve(value === null ? undefined : value);")
  private static native void resolve(JSObject deferred, @Nullable JSObject value);

  @JSBody(
      params = {"deferred", "code", "message"},
      script = "var error = new Error(message); error.code = code; deferred.reject(error);")
  private static native void reject(JSObject deferred, String code, String message);
}
