package dev.vitrine.vfs;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A network that answers from a table, with 404 for the rest, and whose timers wait to be run. */
public final class ScriptedNetwork implements Network {
  public static final String SITE = "https://site.test/";

  final Map<String, Reply> replies = new HashMap<>();
  public final List<String> requests = new ArrayList<>();
  final List<String> abandoned = new ArrayList<>();
  public final Map<String, Pending> pending = new HashMap<>();
  private final List<Runnable> timers = new ArrayList<>();
  private final Set<String> held = new HashSet<>();
  private int timerMilliseconds;

  public record Pending(
      Listener listener, Task<Reply> reply, Cancellation cancellation, boolean withCredentials) {}

  public void serve(String url, byte[] body) {
    String absolute = resolve(SITE, url);
    replies.put(absolute, new Received(absolute, Bytes.of(body)));
  }

  /** Leaves requests for the URL to the test to answer. */
  public void hold(String url) {
    held.add(url);
  }

  void passSeconds(int seconds) {
    for (int passed = 0;
        passed < seconds * 1000 && !timers.isEmpty();
        passed += timerMilliseconds) {
      List<Runnable> due = List.copyOf(timers);
      timers.clear();
      due.forEach(Runnable::run);
    }
  }

  @Override
  public String pageUrl() {
    return SITE + "index.html";
  }

  @Override
  public String resolve(String base, String reference) {
    try {
      return URI.create(base).resolve(reference.replace(" ", "%20")).toString();
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  @Override
  public Task<Reply> get(
      String url, boolean withCredentials, Listener listener, Cancellation cancellation) {
    requests.add(url);
    if (held.contains(url)) {
      pending.put(url, new Pending(listener, new Task<>(), cancellation, withCredentials));
      return pending.get(url).reply();
    }
    Reply reply = replies.getOrDefault(url, new Refused(404));
    if (reply instanceof Received received) {
      listener.expect(received.body().length());
      listener.receive(received.body().length());
    }
    return Task.of(reply);
  }

  @Override
  public void abandon(String url) {
    abandoned.add(url);
  }

  @Override
  public void after(int milliseconds, Runnable work) {
    timerMilliseconds = milliseconds;
    timers.add(work);
  }
}
