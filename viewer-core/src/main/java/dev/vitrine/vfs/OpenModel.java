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
  private final String name;
  private final Bytes content;
  private final UriResolver resolver;
  private final Scheduler scheduler;
  private final Transfer transfer;

  OpenModel(
      String name, Bytes content, UriResolver resolver, Scheduler scheduler, Transfer transfer) {
    this.name = name;
    this.content = content;
    this.resolver = resolver;
    this.scheduler = scheduler;
    this.transfer = transfer;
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
