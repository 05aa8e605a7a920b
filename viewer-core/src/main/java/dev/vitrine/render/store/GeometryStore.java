package dev.vitrine.render.store;

import dev.vitrine.asset.Elements;
import dev.vitrine.asset.Geometry;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gpu.Buffer;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Topology;
import dev.vitrine.gpu.VertexInput;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.render.device.RenderDevice;
import dev.vitrine.scene.Shape;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Owns a model's vertices on the GPU. They go there in the file's own layout, one buffer for each
 * run of bytes.
 */
public final class GeometryStore implements Resource {
  private static final int BYTES_AT_ONCE = 1 << 22;

  private final RenderDevice gpu;
  private final Buffer instances;
  private final IdentityHashMap<Bytes, Buffer> vertexBuffers = new IdentityHashMap<>();
  private final IdentityHashMap<Bytes, Buffer> indexBuffers = new IdentityHashMap<>();
  private final IdentityHashMap<Shape, Resident> residents = new IdentityHashMap<>();
  private final List<Resource> owned = new ArrayList<>();
  private double byteSize;

  /**
   * A shape on the GPU.
   *
   * @param traits equal for shapes whose directives are equal
   * @param deformation what its skin and morphs read, if it has any
   */
  public record Resident(
      VertexInput input,
      Directives directives,
      String traits,
      @Nullable ParameterScope deformation) {}

  public GeometryStore(RenderDevice gpu, Buffer instances) {
    this.gpu = gpu;
    this.instances = instances;
  }

  /** Uploads shapes ahead of their first draw, in steps that are each short. */
  public Task<Task.Done> upload(
      List<Shape> shapes, Scheduler scheduler, Cancellation cancellation) {
    List<Runnable> largeWrites = new ArrayList<>();
    for (Shape shape : shapes) {
      for (Elements stream : VertexLayout.streams(shape.geometry()).values()) {
        planLargeUpload(stream.bytes(), Buffer.Kind.VERTICES, largeWrites);
      }
      Elements indices = shape.geometry().indices();
      if (indices != null) {
        planLargeUpload(indices.bytes(), Buffer.Kind.INDICES, largeWrites);
      }
    }
    // A write blocks the thread if the GPU has not taken the one before.
    Task<Task.Done> written = Task.done();
    for (Runnable write : largeWrites) {
      written =
          written
              .then(done -> gpu.device().finished())
              .then(free -> scheduler.forEach(1, cancellation, once -> write.run()));
    }
    return written.then(
        done -> scheduler.forEach(shapes.size(), cancellation, shape -> get(shapes.get(shape))));
  }

  /** For a store whose geometries share no bytes: uploads one, and lets go of its bytes. */
  public VertexInput uploadTriangles(Map<Integer, Elements> streams, Elements corners) {
    VertexInput input = makeInput(Topology.TRIANGLES, corners.count(), streams, corners);
    vertexBuffers.clear();
    indexBuffers.clear();
    return input;
  }

  public double byteSize() {
    return byteSize;
  }

  public Resident get(Shape shape) {
    Resident resident = residents.get(shape);
    if (resident == null) {
      resident = makeResident(shape.geometry());
      residents.put(shape, resident);
    }
    return resident;
  }

  @Override
  public void dispose() {
    owned.forEach(Resource::dispose);
  }

  private void planLargeUpload(Bytes bytes, Buffer.Kind kind, List<Runnable> steps) {
    if (bytes.length() > BYTES_AT_ONCE && !buffers(kind).containsKey(bytes)) {
      Buffer buffer = allocate(bytes, kind);
      for (int offset = 0; offset < bytes.length(); offset += BYTES_AT_ONCE) {
        int start = offset;
        steps.add(
            () ->
                buffer.write(
                    start, bytes.slice(start, Math.min(BYTES_AT_ONCE, bytes.length() - start))));
      }
    }
  }

  private Buffer buffer(Bytes bytes, Buffer.Kind kind) {
    Buffer buffer = buffers(kind).get(bytes);
    if (buffer == null) {
      buffer = allocate(bytes, kind);
      buffer.write(0, bytes);
    }
    return buffer;
  }

  private Buffer allocate(Bytes bytes, Buffer.Kind kind) {
    Buffer buffer = own(gpu.device().createBuffer(kind, bytes.length()));
    buffers(kind).put(bytes, buffer);
    byteSize += bytes.length();
    return buffer;
  }

  private IdentityHashMap<Bytes, Buffer> buffers(Buffer.Kind kind) {
    return kind == Buffer.Kind.INDICES ? indexBuffers : vertexBuffers;
  }

  private Resident makeResident(Geometry geometry) {
    Directives directives =
        new Directives()
            .enable("NORMALS", geometry.normals() != null)
            .enable("TANGENTS", geometry.normals() != null && geometry.tangents() != null)
            .enable("GENERATED_TANGENTS", geometry.tangentsGenerated())
            .enable("COLORS", geometry.colors() != null)
            .enable("POINTS", geometry.topology() == Topology.POINTS)
            .enable(
                "LINES",
                geometry.topology() != Topology.POINTS && !geometry.topology().isSurface());
    ParameterScope deformation = null;
    if (VertexData.isNeededBy(geometry)) {
      VertexData data = new VertexData(geometry);
      deformation = own(gpu.newScope());
      data.describe(directives, deformation.parameters());
      deformation.setTexture("VertexData", own(data.pack(gpu.device()).texture()), Sampler.EXACT);
    }
    return new Resident(
        makeInput(
            geometry.topology(),
            geometry.drawCount(),
            VertexLayout.streams(geometry),
            geometry.indices()),
        directives,
        directives.definitions(name -> true),
        deformation);
  }

  private VertexInput makeInput(
      Topology topology, int count, Map<Integer, Elements> streams, @Nullable Elements order) {
    List<VertexInput.Attribute> attributes = new ArrayList<>();
    VertexLayout.attributes(streams)
        .forEach(
            (location, stream) ->
                attributes.add(
                    new VertexInput.Attribute(
                        location,
                        buffer(stream.bytes(), Buffer.Kind.VERTICES),
                        stream.offset(),
                        stream.stride(),
                        stream.components(),
                        stream.type(),
                        stream.normalized(),
                        false)));
    for (int row = 0; row < InstanceTable.FLOATS / 4; row++) {
      attributes.add(
          new VertexInput.Attribute(
              VertexLayout.INSTANCE + row,
              instances,
              row * 4 * Float.BYTES,
              InstanceTable.FLOATS * Float.BYTES,
              4,
              ComponentType.FLOAT,
              false,
              true));
    }
    VertexInput.Indices indices =
        order == null
            ? null
            : new VertexInput.Indices(
                buffer(order.bytes(), Buffer.Kind.INDICES), order.offset(), order.type());
    return own(
        gpu.device()
            .createVertexInput(new VertexInput.Descriptor(topology, count, attributes, indices)));
  }

  private <T extends Resource> T own(T resource) {
    owned.add(resource);
    return resource;
  }
}
