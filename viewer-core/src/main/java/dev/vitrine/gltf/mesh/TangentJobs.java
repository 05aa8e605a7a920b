package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Task;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.gltf.document.ImportReport;
import dev.vitrine.gltf.document.Limits;
import dev.vitrine.problem.ProblemCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The tangents that a file needs and lacks: one job for each geometry and set of texture
 * coordinates that a material asks them of.
 */
final class TangentJobs {
  private final Set<Job> wanted = new LinkedHashSet<>();
  private final Map<Job, Geometry> made = new HashMap<>();
  private long undrawnVertices;
  private long morphedVertices;
  private boolean failed;

  private record Job(GeometryDraft draft, int set) {}

  /**
   * Returns whether it is clear already that they must be generated. Those that the file gives may
   * yet prove useless.
   */
  boolean want(GeometryDraft draft, int set) {
    if (set == Asset.NONE) {
      return false;
    }
    wanted.add(new Job(draft, set));
    return draft.lacksTangents(set);
  }

  /** To be called once the geometry is built. */
  Task<Task.Done> run(TangentGenerator generator, WorkQueue steps, ImportReport report) {
    List<Task<Task.Done>> running = new ArrayList<>();
    for (Job job : wanted) {
      Geometry plain = job.draft().geometry();
      if (plain != null && Tangents.canAdd(plain, job.set()) && admit(plain)) {
        steps.add(() -> running.add(generate(job, plain, generator, steps)));
      }
    }
    return steps
        .run()
        .then(sent -> Task.all(running))
        .then(
            all -> {
              if (failed) {
                report.warn(
                    ProblemCode.TANGENTS_FAILED,
                    report.fileName()
                        + " has no tangents and they could not be generated, so normal maps may show seams."
                        + " Export the model with tangents.");
              }
              wanted.forEach(job -> addToMorphTargets(job, steps));
              return steps.run();
            });
  }

  /**
   * The geometry for a material whose tangents follow that set. One that needs none shares whatever
   * was made, which saves an upload.
   */
  Geometry geometry(GeometryDraft draft, int set) {
    Geometry found = made.get(new Job(draft, set));
    for (int any = 0;
        set == Asset.NONE && found == null && !made.isEmpty() && any < Geometry.MAX_TEX_COORD_SETS;
        any++) {
      found = made.get(new Job(draft, any));
    }
    return found != null ? found : requireNonNull(draft.geometry());
  }

  private Task<Task.Done> generate(
      Job job, Geometry plain, TangentGenerator generator, WorkQueue steps) {
    return Tangents.add(plain, job.set(), generator, steps.cancellation())
        .then(
            better -> {
              made.put(job, better);
              return Task.done();
            })
        .recover(
            failure -> {
              failed = true;
              return Task.done();
            });
  }

  private void addToMorphTargets(Job job, WorkQueue steps) {
    Geometry geometry = made.get(job);
    if (geometry == null || geometry.morphTargets().isEmpty()) {
      return;
    }
    long cost = (long) geometry.morphTargets().size() * geometry.vertexCount();
    if (morphedVertices + cost <= Limits.MORPH_TANGENT_VERTICES) {
      morphedVertices += cost;
      steps.add(
          () -> MorphTangents.add(geometry, job.set(), steps, better -> made.put(job, better)));
    }
  }

  private boolean admit(Geometry geometry) {
    int undrawn = geometry.vertexCount() - geometry.drawn().count();
    boolean admitted =
        geometry.triangleCount() <= Limits.TANGENT_TRIANGLES
            && undrawnVertices + undrawn <= Limits.UNDRAWN_TANGENT_VERTICES;
    undrawnVertices += admitted ? undrawn : 0;
    return admitted;
  }
}
