package dev.vitrine.splat.work;

import dev.vitrine.async.Task;
import dev.vitrine.part.Message;
import dev.vitrine.part.Service;
import dev.vitrine.part.SideFiles;

/** What the splats' workers do: a pool's pack and measure, and a dedicated one sorts. */
public final class SplatWork implements Service {
  public static final String PART = "splat-worker";

  private final Packer packer = new Packer();
  private final Sorter sorter = new Sorter();

  @Override
  public Task<Message> answer(Message job, SideFiles files) {
    return Task.of(
        switch (job.text("do")) {
          case "pack" -> packer.pack(job);
          case "measure" -> Hull.measure(job);
          case "keep" -> sorter.keep(job);
          default -> sorter.sort(job);
        });
  }
}
