package dev.vitrine.gltf.mesh;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.Asset;
import dev.vitrine.asset.Elements;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.accessor.AccessorFormat;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.document.Property;
import dev.vitrine.gltf.mesh.PrimitiveDraft.Compression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the streams of one primitive, in accessors or in its compressed data. */
final class StreamSources {
  private final Accessors accessors;
  private final Accessors.Memory memory;
  private final Map<Use, VertexStream> shared;
  private final @Nullable Compression compression;
  private final List<MeshDecoder.Attribute> wanted = new ArrayList<>();
  private final List<Integer> identity = new ArrayList<>();
  private MeshDecoder.@Nullable Decoded decoded;

  /**
   * What a stream is for.
   *
   * @param least with {@code most}, how many numbers an element may have
   */
  record Role<T extends VertexStream>(Function<VertexStream.Source, T> maker, int least, int most) {
    static final Role<DirectionStream> NORMALS = new Role<>(DirectionStream::normals, 3, 3);
    static final Role<DirectionStream> TANGENTS = new Role<>(DirectionStream::tangents, 3, 4);
    static final Role<ColorStream> COLORS = new Role<>(ColorStream::new, 3, 4);
    static final Role<JointStream> JOINTS = new Role<>(JointStream::new, 4, 4);
    static final Role<VertexStream> INDICES = numbers(1, 1);
    static final Role<VertexStream> SCALAR = numbers(1, 1);
    static final Role<VertexStream> VEC2 = numbers(2, 2);
    static final Role<VertexStream> VEC3 = numbers(3, 3);
    static final Role<VertexStream> VEC4 = numbers(4, 4);
    static final Role<VertexStream> VEC3_OR_4 = numbers(3, 4);

    private static Role<VertexStream> numbers(int least, int most) {
      return new Role<>(VertexStream::new, least, most);
    }
  }

  /** An accessor in one role. */
  record Use(Accessor accessor, Role<?> role) {}

  /** Takes the streams of the whole file. */
  StreamSources(
      Accessors accessors,
      Accessors.Memory memory,
      Map<Use, VertexStream> shared,
      @Nullable Compression compression) {
    this.accessors = accessors;
    this.memory = memory;
    this.shared = shared;
    this.compression = compression;
    identity.add(compression == null ? Asset.NONE : compression.view().index());
  }

  /** Equal for two primitives if the same questions led to the same data. */
  List<Integer> identity() {
    return identity;
  }

  <T extends VertexStream> @Nullable T attribute(Property attributes, String name, Role<T> role) {
    Property reference = attributes.get(name);
    Property id =
        compression == null || !reference.exists() ? null : compression.attributeIds().get(name);
    if (id == null || !id.exists()) {
      return uncompressed(reference, role);
    }
    AccessorFormat format = accessors.reserveDecoded(reference, role.least(), role.most());
    int position = wanted.size();
    wanted.add(new MeshDecoder.Attribute(id.count(), format));
    identity.add(reference.count());
    return make(
        role,
        reference,
        () ->
            Elements.packed(
                requireNonNull(decoded).attributes().get(position),
                format.components(),
                format.type(),
                format.normalized()));
  }

  @SuppressWarnings("unchecked") // What is kept under a role was made by it.
  <T extends VertexStream> @Nullable T uncompressed(Property reference, Role<T> role) {
    identity.add(reference.count(Asset.NONE));
    if (!reference.exists()) {
      return null;
    }
    Accessor accessor = accessors.get(reference, role.least(), role.most());
    return (T)
        shared.computeIfAbsent(
            new Use(accessor, role), use -> make(role, reference, accessor::elements));
  }

  /** Null if there are none, or if they come from {@link #decodedTriangles()}. */
  @Nullable VertexStream indices(Property reference) {
    identity.add(reference.count(Asset.NONE));
    if (!reference.exists() || compression != null) {
      return null;
    }
    Accessor accessor = accessors.get(reference, 1, 1);
    if (!AccessorFormat.isUnsigned(accessor.format().type())) {
      throw reference.invalid("must refer to an accessor of unsigned integers");
    }
    return shared.computeIfAbsent(
        new Use(accessor, Role.INDICES),
        use -> make(Role.INDICES, reference, accessor::indexElements));
  }

  boolean isCompressed() {
    return compression != null;
  }

  /** To be called once the buffers have loaded, and to end before any stream is read. */
  Task<Task.Done> decode(Cancellation cancellation) {
    Compression source = requireNonNull(compression);
    return source
        .decoder()
        .decode(source.view().bytes().result(), wanted, cancellation)
        .recover(failure -> Task.failed(source.json().blame(failure)))
        .map(
            result -> {
              decoded = result;
              return Task.Done.DONE;
            });
  }

  @Nullable VertexStream decodedTriangles() {
    Elements triangles = decoded == null ? null : decoded.triangles();
    return triangles == null
        ? null
        : make(Role.INDICES, requireNonNull(compression).json(), () -> triangles);
  }

  private <T extends VertexStream> T make(Role<T> role, Property json, Supplier<Elements> data) {
    return role.maker().apply(new VertexStream.Source(json, data, memory));
  }
}
