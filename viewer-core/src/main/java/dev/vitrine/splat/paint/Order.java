package dev.vitrine.splat.paint;

import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Resource;
import dev.vitrine.part.DedicatedWorker;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.splat.data.Words;
import dev.vitrine.splat.work.Sorter;
import dev.vitrine.splat.work.SplatWork;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Has a worker of its own sort the splats, one job at a time and always for the latest eye. */
final class Order implements Resource {
  private final Instances instances;
  private final Runnable onSorted;
  private final DedicatedWorker worker;
  private Eye eye = Eye.NOWHERE;
  private Eye askedEye = Eye.NOWHERE;
  private int askedRevision = -1;
  private @Nullable Task<Message> job;

  Order(Parts parts, Instances instances, Runnable onSorted) {
    this.instances = instances;
    this.onSorted = onSorted;
    this.worker = parts.dedicatedWorker(SplatWork.PART);
  }

  /** The last that it was told to follow. */
  Eye eye() {
    return eye;
  }

  /** A worker that fails at this fails the first sort too. */
  void keep(int first, Bytes centers) {
    worker.run(
        new Message()
            .with("do", "keep")
            .with("first", first)
            .with("total", instances.stored())
            .with("centers", centers));
  }

  /** The order that has come since this was last asked, if any. Throws if the worker has failed. */
  @Nullable Bytes take() {
    if (job == null || !job.isEnded()) {
      return null;
    }
    Bytes order = job.result().bytes("order");
    job = null;
    return order;
  }

  /** Says whether the order that was taken last is right for this eye. */
  boolean follow(Eye next) {
    eye = next;
    if (job == null && !(eye.seesLike(askedEye) && askedRevision == instances.revision())) {
      askedEye = eye;
      askedRevision = instances.revision();
      job =
          worker.run(
              new Message()
                  .with("do", "sort")
                  .with("instances", describeInstances())
                  .with("indexBits", instances.indexBits())
                  .with("orthographic", eye.orthographic() ? 1 : 0));
      job.listen(sorted -> onSorted.run(), failure -> onSorted.run());
    }
    return job == null;
  }

  @Override
  public void dispose() {
    worker.dispose();
  }

  private Bytes describeInstances() {
    float[] floats = new float[instances.all().size() * Sorter.INSTANCE];
    Matrix4d fromEye = new Matrix4d();
    if (eye.orthographic()) {
      fromEye.m00(-eye.back().x()).m10(-eye.back().y()).m20(-eye.back().z());
    }
    fromEye.translate(-eye.position().x(), -eye.position().y(), -eye.position().z());
    Matrix4d matrix = new Matrix4d();
    int at = 0;
    for (int number = 0; number < instances.all().size(); number++) {
      Instances.Instance instance = instances.all().get(number);
      if (instance.shown) {
        Rows.write(fromEye.mulAffine(instance.world, matrix), floats, at);
        floats[at + 12] = instance.cloud.first();
        floats[at + 13] = instance.cloud.count();
        floats[at + 14] = number;
        at += Sorter.INSTANCE;
      }
    }
    return Words.toBytes(floats, at);
  }
}
