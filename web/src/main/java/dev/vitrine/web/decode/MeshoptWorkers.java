package dev.vitrine.web.decode;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.extension.MeshoptDecoder;
import dev.vitrine.part.Message;
import dev.vitrine.part.WorkerPool;

/** The meshoptimizer decoder, in meshopt.js. */
record MeshoptWorkers(WorkerPool pool) implements MeshoptDecoder {
  /** It gets through its data far faster than the other decoders do. */
  private static final int BYTES_PER_COST = 64;

  @Override
  public void warmUp() {
    pool.warmUp();
  }

  @Override
  public Task<Bytes> decode(Bytes data, Layout layout, Cancellation cancellation) {
    Message job =
        new Message()
            .with("data", data)
            .with("count", layout.count())
            .with("stride", layout.stride())
            .with("mode", layout.mode())
            .with("filter", layout.filter());
    return pool.run(job, data.length() / BYTES_PER_COST, cancellation)
        .map(result -> result.bytes("data"));
  }
}
