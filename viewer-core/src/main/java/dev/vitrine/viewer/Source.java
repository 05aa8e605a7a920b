package dev.vitrine.viewer;

import dev.vitrine.part.Message;
import dev.vitrine.vfs.LocalFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to open: a link, or files from the person's own machine.
 *
 * @param layout the models that make up the scene, each a {@code url} and a {@code placement}; none
 *     where the link is all
 * @param model which of several to show, or null for the likeliest
 * @param remoteAllowed whether the person has agreed that their files may fetch from the network
 */
record Source(
    @Nullable String url,
    List<Message> layout,
    List<LocalFile> files,
    @Nullable String model,
    boolean remoteAllowed) {
  static Source link(String url, List<Message> layout) {
    return new Source(url, layout, List.of(), null, true);
  }

  static Source local(List<LocalFile> files) {
    return new Source(null, List.of(), files, null, false);
  }

  String name() {
    return model != null ? model : url != null ? url : files.isEmpty() ? "" : files.get(0).path();
  }

  Source choosing(String path) {
    return new Source(url, layout, files, path, remoteAllowed);
  }

  Source allowingRemote() {
    return new Source(url, layout, files, model, true);
  }

  Source completedBy(List<LocalFile> more) {
    List<LocalFile> all = new ArrayList<>(files);
    all.addAll(more);
    return new Source(null, layout, all, model, remoteAllowed);
  }
}
