package dev.vitrine.web.decode;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.accessor.AccessorFormat;
import dev.vitrine.gltf.mesh.MeshDecoder;
import java.util.List;

/** Draco, in draco.js. */
record DracoWorkers(WorkerPool pool) implements MeshDecoder {
  @Override
  public void warmUp() {
    pool.warmUp();
  }

  @Override
  public Task<Decoded> decode(Bytes data, List<Attribute> attributes, Cancellation cancellation) {
    Message job = new Message().with("data", data);
    for (Attribute attribute : attributes) {
      AccessorFormat format = attribute.format();
      job.append(
          "attributes",
          new Message()
              .with("id", attribute.id())
              .with("type", format.type().name())
              .with("components", format.components()));
    }
    return pool.run(job, data.length(), cancellation)
        .map(
            result ->
                new Decoded(
                    result.bytesList("attributes"),
                    result.has("triangles") ? result.indices("triangles") : null));
  }
}
