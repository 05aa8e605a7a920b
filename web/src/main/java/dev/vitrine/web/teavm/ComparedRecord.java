package dev.vitrine.web.teavm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A record's {@code equals} and {@code hashCode}, once for all. See {@link RecordTransformer}. */
public abstract class ComparedRecord {
  /** Boxed numbers are equal just when a record's own are: NaN is itself, and 0.0 is not -0.0. */
  protected abstract @Nullable Object[] components();

  @Override
  @SuppressWarnings("EqualsGetClass") // Records are final.
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other != null
            && getClass() == other.getClass()
            && Arrays.equals(components(), ((ComparedRecord) other).components()));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(components());
  }
}
