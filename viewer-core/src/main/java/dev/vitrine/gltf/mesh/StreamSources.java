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
import org.jspecify.annotations.Nullable;

/** Finds the streams of one primitive, in accessors or in its compressed data. */
final class StreamSources {
  private final Accessors accessors;
  private final Map<Integer, VertexStream> shared;
  private final @Nullable Compression compression;
  private final List<MeshDecoder.Attribute> wanted = new ArrayList<>();
  private final StringBuilder identity = new StringBuilder();
  private MeshDecoder.@Nullable Decoded decoded;

  /**
   * Takes the streams of the whole file, by accessor; those of indices are under its complement.
   */
  StreamSources(
      Accessors accessors, Map<Integer, VertexStream> shared, @Nullable Compression compression) {
    this.accessors = accessors;
    this.shared = shared;
    this.compression = compression;
    note(compression == null ? Asset.NONE : compression.view().index());
  }

  /** Equal for two primitives if the same questions led to the same data. */
  String identity() {
    return identity.toString();
  }

  void note(int answer) {
    identity.append(answer).append(' ');
  }

  @Nullable VertexStream attribute(Property attributes, String name, int least, int most) {
    Property reference = attributes.get(name);
    Property id =
        compression == null || !reference.exists() ? null : compression.attributeIds().get(name);
    if (id == null || !id.exists()) {
      return plain(reference, least, most);
    }
    AccessorFormat format = accessors.reserveDecoded(reference, least, most);
    int position = wanted.size();
    wanted.add(new MeshDecoder.Attribute(id.count(), format));
    note(reference.count());
    return new VertexStream(
        reference,
        () ->
            Elements.packed(
                requireNonNull(decoded).attributes().get(position),
                format.components(),
                format.type(),
                format.normalized()));
  }

  @Nullable VertexStream plain(Property reference, int least, int most) {
    note(reference.count(Asset.NONE));
    if (!reference.exists()) {
      return null;
    }
    Accessor accessor = accessors.get(reference, least, most);
    return shared.computeIfAbsent(
        accessor.json().index(), index -> new VertexStream(reference, accessor::elements));
  }

  /** Null if there are none, or if they come from {@link #decodedTriangles()}. */
  @Nullable VertexStream indices(Property reference) {
    note(reference.count(Asset.NONE));
    if (!reference.exists() || compression != null) {
      return null;
    }
    Accessor accessor = accessors.get(reference, 1, 1);
    if (!AccessorFormat.isUnsigned(accessor.format().type())) {
      throw reference.invalid("must refer to an accessor of unsigned integers");
    }
    return shared.computeIfAbsent(
        ~accessor.json().index(), index -> new VertexStream(reference, accessor::indexElements));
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
        : new VertexStream(requireNonNull(compression).json(), () -> triangles);
  }
}
