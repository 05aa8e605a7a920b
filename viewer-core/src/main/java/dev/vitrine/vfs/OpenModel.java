package dev.vitrine.vfs;

import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A model file, and the resolver of the files that it names. A file that is named many times is
 * read once.
 */
final class OpenModel implements ModelFiles {
  private final Map<String, Task<Bytes>> reads = new HashMap<>();
  private final List<Task<Task.Done>> imageTurns = new ArrayList<>();
  private final String name;
  private final Bytes content;
  private final UriResolver resolver;
  private final Scheduler scheduler;
  private final Transfer transfer;
  private final boolean progressive;

  OpenModel(
      String name,
      Bytes content,
      UriResolver resolver,
      Scheduler scheduler,
      Transfer transfer,
      boolean progressive) {
    this.name = name;
    this.content = content;
    this.resolver = resolver;
    this.scheduler = scheduler;
    this.transfer = transfer;
    this.progressive = progressive;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Bytes content() {
    return content;
  }

  @Override
  public ModelFiles withContent(Bytes other) {
    OpenModel model = new OpenModel(name, other, resolver, scheduler, transfer, progressive);
    model.reads.putAll(reads);
    return model;
  }

  @Override
  public Task<Bytes> read(String uri) {
    Task<Bytes> file =
        isData(uri)
            ? DataUri.decode(uri, scheduler, transfer.cancellation())
            : reads.computeIfAbsent(uri, this::readFile);
    // By the time that one file has arrived, the importer has asked for the others.
    file.listen(bytes -> transfer.expectMore(false), failure -> transfer.expectMore(false));
    return file;
  }

  @Override
  public boolean isProgressive() {
    return progressive;
  }

  /**
   * The first two images wait for all that was asked for before them, and each other for an earlier
   * image, so that they arrive one by one. The further down the queue, the more go side by side:
   * hundreds of small files must not cost a round trip each.
   */
  @Override
  public Task<Bytes> readImage(String uri) {
    if (!progressive || isData(uri)) {
      return read(uri);
    }
    if (imageTurns.isEmpty()) {
      imageTurns.add(Task.all(new ArrayList<>(reads.values())).ended());
    }
    int place = imageTurns.size() - 1;
    Transfer.Meter waiting = transfer.startMeter();
    Task<Task.Done> turn = imageTurns.get(Math.max(place - 1 - place / 4, 0));
    Task<Bytes> file = turn.then(come -> read(uri));
    turn.listen(come -> waiting.end(), never -> {});
    imageTurns.add(file.ended());
    return file;
  }

  @Override
  public Task<Bytes> whenThere(Bytes view) {
    return transfer.arrivals().whenThere(view);
  }

  @Override
  public List<String> missing(List<String> uris) {
    Set<String> missing = new LinkedHashSet<>();
    for (String uri : uris) {
      if (!isData(uri) && resolver.lacks(uri)) {
        missing.add(uri);
      }
    }
    return new ArrayList<>(missing);
  }

  private Task<Bytes> readFile(String uri) {
    return Task.attempt(() -> resolver.read(uri))
        .map(bytes -> Format.requireRealFile(Uris.shown(uri), bytes));
  }

  private static boolean isData(String uri) {
    return Uris.scheme(uri).equals("data");
  }
}
