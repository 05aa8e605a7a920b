package dev.vitrine.gltf;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Image;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.ManualScheduler;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gltf.extension.Extensions;
import dev.vitrine.gltf.extension.MeshoptDecoder;
import dev.vitrine.gltf.mesh.MeshDecoder;
import dev.vitrine.gltf.mesh.TangentGenerator;
import dev.vitrine.json.JacksonJson;
import dev.vitrine.problem.Failure;
import dev.vitrine.problem.Problem;
import dev.vitrine.problem.ProblemCode;
import dev.vitrine.samples.GltfBuilder;
import dev.vitrine.vfs.ModelFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Imports at once on the JVM, and records what happened. Unless a test supplies them, there are no
 * decoders, and tangents are left out with a warning.
 */
public final class TestImporter {
  private static final Failure NO_DECODER =
      new Failure(ProblemCode.DECODER_UNAVAILABLE, "Decoders run only in a browser.");

  public final List<Problem> warnings = new ArrayList<>();
  public final List<String> requested = new ArrayList<>();
  public final Map<Integer, Image> arrived = new LinkedHashMap<>();
  public final Map<String, Task<Bytes>> files = new HashMap<>();
  public final Cancellation cancellation = new Cancellation();
  public MeshDecoder draco = (data, attributes, cancelled) -> Task.failed(NO_DECODER);
  public MeshoptDecoder meshopt = (data, layout, cancelled) -> Task.failed(NO_DECODER);
  public TangentGenerator tangents =
      (topology, indices, streams, cancelled) -> Task.failed(NO_DECODER);

  /** An importer for tests that bring their own {@link ModelFiles}. */
  public static GltfImporter importer(Scheduler scheduler) {
    return new TestImporter().create(scheduler);
  }

  /** Reads a GLB or a self-contained glTF; throws its {@link Failure}. */
  public static Asset read(byte[] file) {
    return new TestImporter().load(file);
  }

  public static Asset read(GltfBuilder gltf) {
    return read(gltf.glb());
  }

  public Asset load(byte[] file) {
    return start(file).result();
  }

  public Asset load(GltfBuilder gltf) {
    return load(gltf.glb());
  }

  public TestImporter with(Map<String, byte[]> beside) {
    beside.forEach((name, bytes) -> files.put(name, Task.of(Bytes.of(bytes))));
    return this;
  }

  public Task<Asset> start(byte[] file) {
    return create(new ManualScheduler())
        .read(
            new Folder(Bytes.of(file), this),
            arrived::put,
            (code, message) -> warnings.add(new Problem(code, message)),
            cancellation);
  }

  private GltfImporter create(Scheduler scheduler) {
    return new GltfImporter(
        JacksonJson::parse, Extensions.all(draco, meshopt, () -> {}), tangents, scheduler);
  }

  private record Folder(Bytes content, TestImporter owner) implements ModelFiles {
    @Override
    public ModelFiles withContent(Bytes other) {
      return new Folder(other, owner);
    }

    @Override
    public String name() {
      return "model.gltf";
    }

    @Override
    public Task<Bytes> read(String uri) {
      owner.requested.add(uri);
      return owner.files.getOrDefault(
          uri, Task.failed(new Failure(ProblemCode.NOT_FOUND, uri + " was not found.")));
    }
  }
}
