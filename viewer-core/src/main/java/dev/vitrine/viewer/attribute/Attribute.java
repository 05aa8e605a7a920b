package dev.vitrine.viewer.attribute;

import dev.vitrine.camera.Amounts;
import dev.vitrine.render.settings.RenderSettings;
import dev.vitrine.viewer.Viewer;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What one of the element's attributes does to a viewer. */
public sealed interface Attribute {
  String name();

  /** A null value is an attribute that is not there. */
  void apply(Viewer viewer, @Nullable String value);

  /** On while it is there, whatever its value. */
  record Flag(String name, BiConsumer<Viewer, Boolean> setter) implements Attribute {
    @Override
    public void apply(Viewer viewer, @Nullable String value) {
      setter.accept(viewer, value != null);
    }

    /** One that turns on a pass whose shaders are a part. */
    static Flag deferred(String name, String part, BiConsumer<RenderSettings, Boolean> setter) {
      return new Flag(
          name,
          (viewer, wanted) ->
              viewer
                  .deferredSettings()
                  .set(name, part, wanted, on -> setter.accept(viewer.renderSettings(), on)));
    }
  }

  /** One number. Text that is none counts as the fallback. */
  record Numeric(String name, double fallback, ObjDoubleConsumer<Viewer> setter)
      implements Attribute {
    @Override
    public void apply(Viewer viewer, @Nullable String value) {
      setter.accept(viewer, Amounts.number(value, fallback));
    }
  }

  /** A name, an address, or a syntax of its own. */
  record Text(String name, BiConsumer<Viewer, @Nullable String> setter) implements Attribute {
    @Override
    public void apply(Viewer viewer, @Nullable String value) {
      setter.accept(viewer, value);
    }
  }
}
