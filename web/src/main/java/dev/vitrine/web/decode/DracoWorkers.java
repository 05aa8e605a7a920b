package dev.vitrine.web.decode;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.accessor.AccessorFormat;
import dev.vitrine.gltf.mesh.MeshDecoder;
import dev.vitrine.part.Message;
import dev.vitrine.part.WorkerPool;
import dev.vitrine.viewer.attribute.Attribute;
import java.util.ArrayList;
import java.util.List;

/** Draco, in draco.js. */
record DracoWorkers(WorkerPool pool) implements MeshDecoder {
  @Override
  public void warmUp() {
    pool.warmUp();
  }

  @Override
  public Task<Decoded> decode(Bytes data, List<Attribute> attributes, Cancellation cancellation) {
    List<Message> wanted = new ArrayList<>();
    for (Attribute attribute : attributes) {
      AccessorFormat format = attribute.format();
      wanted.add(
          new Message()
              .with("id", attribute.id())
              .with("type", format.type().name())
              .with("components", format.components()));
    }
    Message job = new Message().with("data", data).with("attributes", wanted);
    return pool.run(job, data.length(), cancellation)
        .map(
            result ->
                new Decoded(
                    result.bytesList("attributes"),
                    result.has("triangles") ? Triangles.in(result) : null));
  }
}
