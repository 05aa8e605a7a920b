package dev.vitrine.splat.paint;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.part.WorkerPool;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.splat.data.Cloud;
import dev.vitrine.splat.data.Layout;
import dev.vitrine.splat.work.SplatWork;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes splats through the workers to their textures, a few rows at a time, so that no whole copy
 * of them is ever made and the page never waits for long.
 */
final class Upload {
  private static final int SPLATS_A_JOB = 32 * Layout.ROW;
  private static final int JOBS_AT_ONCE = 6;

  private final WorkerPool workers;
  private final Instances model;
  private final Textures textures;
  private final Order order;
  private final Cancellation cancellation;

  /** For each cloud, those of each of its pieces. */
  private final List<List<Message>> samples = new ArrayList<>();

  private int sent;
  private int nextCloud;
  private int leftOut;
  private int mended;

  Upload(Parts parts, Instances model, Textures textures, Order order, Cancellation cancellation) {
    this.workers = parts.workers(SplatWork.PART);
    this.model = model;
    this.textures = textures;
    this.order = order;
    this.cancellation = cancellation;
    model.clouds().forEach(cloud -> samples.add(new ArrayList<>()));
  }

  /** Gives the clouds' {@code hulls}, and words for the {@code repairs} if there were any. */
  Task<Message> run() {
    List<Task<Task.Done>> lanes = new ArrayList<>();
    for (int lane = 0; lane < JOBS_AT_ONCE; lane++) {
      lanes.add(packRest());
    }
    Task<Message> measured = Task.all(lanes).then(packed -> measure());
    measured.listen(done -> workers.release(), failure -> workers.release());
    return measured.map(this::withRepairs);
  }

  private Task<Task.Done> packRest() {
    if (sent == model.stored()) {
      return Task.done();
    }
    int first = sent;
    int firstCloud = nextCloud;
    int end = Math.min(first + SPLATS_A_JOB, model.stored());
    List<Message> pieces = new ArrayList<>();
    while (sent < end) {
      Cloud cloud = model.clouds().get(nextCloud);
      int cloudEnd = cloud.first() + cloud.count();
      int count = Math.min(end, cloudEnd) - sent;
      pieces.add(cloud.describe(sent - cloud.first(), count));
      sent += count;
      nextCloud += sent == cloudEnd ? 1 : 0;
    }
    Message job =
        new Message()
            .with("do", "pack")
            .with("pieces", pieces)
            .with("degree", model.highestDegree());
    return workers
        .run(job, (end - first) * Layout.SPLAT_WORDS * Integer.BYTES, cancellation)
        .then(
            packed -> {
              store(packed, first, end - first, firstCloud);
              return packRest();
            });
  }

  private void store(Message packed, int first, int count, int firstCloud) {
    int row = first / Layout.ROW;
    textures.splats.writeRows(row, Layout.rowsFor(count), packed.bytes("splats"));
    if (textures.harmonics != null) {
      textures.harmonics.writeRows(row, Layout.rowsFor(count), packed.bytes("harmonics"));
    }
    order.keep(first, packed.bytes("centers"));
    int cloud = firstCloud;
    for (Message piece : packed.children("samples")) {
      samples.get(cloud++).add(piece);
    }
    leftOut += packed.number("leftOut");
    mended += packed.number("mended");
  }

  private Task<Message> measure() {
    if (leftOut == model.stored()) {
      throw new Failure(
          ProblemCode.INVALID_MODEL,
          "Every splat of the model holds a number that is not finite. Export the model again.");
    }
    List<Message> clouds = new ArrayList<>();
    samples.forEach(pieces -> clouds.add(new Message().with("samples", pieces)));
    return workers.run(new Message().with("do", "measure").with("clouds", clouds), 0, cancellation);
  }

  private Message withRepairs(Message answer) {
    List<String> repairs = new ArrayList<>();
    if (leftOut > 0) {
      repairs.add("Numbers that are not finite are in " + share(leftOut) + ". Those are left out.");
    }
    if (mended > 0) {
      repairs.add(
          "A negative scale, an opacity beyond 0 to 1 or a rotation of zero is in "
              + share(mended)
              + ". It is read as positive, clamped or no rotation.");
    }
    return repairs.isEmpty() ? answer : answer.with("repairs", String.join(" ", repairs));
  }

  private String share(int count) {
    return count + " of the model's " + model.stored() + " splats";
  }
}
