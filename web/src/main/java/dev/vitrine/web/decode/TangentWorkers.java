package dev.vitrine.web.decode;

import dev.vitrine.asset.Elements;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.mesh.TangentGenerator;
import dev.vitrine.gpu.Topology;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentElements;
import dev.vitrine.part.WorkerPool;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MikkTSpace, in tangents.js. */
record TangentWorkers(WorkerPool pool) implements TangentGenerator {
  @Override
  public void warmUp() {
    pool.warmUp();
  }

  @Override
  public Task<Result> generate(
      Topology topology,
      @Nullable Elements indices,
      List<Elements> streams,
      Cancellation cancellation) {
    Message job = new Message().with("topology", topology.name());
    if (indices != null) {
      job.with("indices", SentElements.describe(indices));
    }
    List<Message> described = new ArrayList<>();
    streams.forEach(stream -> described.add(SentElements.describe(stream)));
    job.with("streams", described);
    Elements positions = streams.get(0);
    return pool.run(job, positions.count() * positions.stride(), cancellation)
        .map(
            result ->
                new Result(
                    Elements.packed(result.bytes("tangents"), 4, ComponentType.FLOAT, false),
                    result.has("triangles") ? split(result, streams) : null));
  }

  private static Split split(Message result, List<Elements> before) {
    List<Elements> after = new ArrayList<>();
    for (Bytes bytes : result.bytesList("streams")) {
      Elements like = before.get(after.size());
      int stride = (size(like) + 3) & ~3;
      after.add(
          new Elements(
              bytes,
              0,
              stride,
              bytes.length() / stride,
              like.components(),
              like.type(),
              like.normalized()));
    }
    return new Split(Triangles.in(result), after);
  }

  private static int size(Elements stream) {
    return stream.components() * stream.type().size();
  }
}
