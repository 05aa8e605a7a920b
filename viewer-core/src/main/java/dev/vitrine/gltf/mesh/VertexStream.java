package dev.vitrine.gltf.mesh;

import dev.vitrine.asset.Elements;
import dev.vitrine.async.WorkQueue;
import dev.vitrine.bytes.ComponentType;
import dev.vitrine.gltf.accessor.Accessor;
import dev.vitrine.gltf.accessor.Accessors;
import dev.vitrine.gltf.document.Property;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An attribute's data, and the repair of what cannot be meant in it. Primitives that share an
 * accessor share its stream, so it is read, mended and warned of once. A sound stream is never
 * copied. This class asks only for finite numbers; its subclasses know their attribute.
 */
sealed class VertexStream permits ColorStream, DirectionStream, JointStream {
  private final Source source;
  private @Nullable Elements stored;
  private @Nullable Elements mended;
  private boolean surveyed;
  private boolean finite = true;

  /**
   * Where a stream comes from.
   *
   * @param json where the file first refers to it
   * @param data to be asked once the buffers have loaded
   * @param memory counts a mended copy
   */
  record Source(Property json, Supplier<Elements> data, Accessors.Memory memory) {}

  VertexStream(Source source) {
    this.source = source;
  }

  final Property json() {
    return source.json();
  }

  /** As the file has it. */
  final Elements stored() {
    if (stored == null) {
      stored = source.data().get();
    }
    return stored;
  }

  final void requireCount(int vertices) {
    if (stored().count() < vertices) {
      throw json()
          .invalid(
              "refers to an accessor with "
                  + stored().count()
                  + " elements, but there are "
                  + vertices
                  + " vertices");
    }
  }

  /** Adds the steps that read through the data, unless that was done before. */
  final void survey(WorkQueue steps) {
    if (!surveyed && mayBeFaulty()) {
      surveyed = true;
      steps.addRanges(
          stored().count(), (first, length) -> inspect(stored().range(first, length).toFloats()));
    }
  }

  /** As it is to be drawn. To be called once the survey has run. */
  final Elements mended() {
    if (mended == null) {
      mended = mend();
    }
    return mended;
  }

  /** A morph target's displacements of this attribute, on the scale of the mended values. */
  Elements displacements(VertexStream target) {
    return target.mended();
  }

  boolean mayBeFaulty() {
    return stored().type() == ComponentType.FLOAT;
  }

  /** Takes note of the faults in some of the elements. */
  void inspect(float[] values) {
    finite &= !Accessor.zeroNonFinite(values);
  }

  Elements mend() {
    if (finite) {
      return stored();
    }
    json().repaired("holds numbers that are not finite", "They are read as zero");
    float[] values = copy();
    Accessor.zeroNonFinite(values);
    return Elements.ofFloats(values, stored().components());
  }

  /** Every number, to mend. */
  final float[] copy() {
    source.memory().reserve(json(), 4L * stored().count() * stored().components());
    return stored().toFloats();
  }

  /** Whether it holds integers that are not marked as fractions. */
  final boolean holdsPlainIntegers() {
    return stored().type() != ComponentType.FLOAT && !stored().normalized();
  }

  /** The same integers, marked as fractions. */
  final Elements markedNormalized() {
    json()
        .repaired(
            "holds integers that are not marked as normalized", "They are read as if they were");
    return stored().asNormalized();
  }
}
