package dev.vitrine.part;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.vfs.ModelFiles;

/** A model as a worker has it: its own file came with the job, and any other is asked for. */
public record SentModel(String name, Bytes content, SideFiles others) implements ModelFiles {
  /** A job that carries the model, to which more may be added. */
  public static Message job(ModelFiles files) {
    return new Message().with("name", files.name()).with("content", files.content());
  }

  public static ModelFiles in(Message job, SideFiles others) {
    return new SentModel(job.text("name"), job.bytes("content"), others);
  }

  @Override
  public ModelFiles withContent(Bytes other) {
    return new SentModel(name, other, others);
  }

  @Override
  public Task<Bytes> read(String uri) {
    return others.read(uri);
  }
}
