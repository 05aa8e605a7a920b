package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One ability of an entity. It declares the other components that it needs with {@link #need}. */
public abstract class Component {
  /** Stands in for needs that are met, since a model may have a great many components. */
  private static final List<Need<?>> NO_NEEDS = List.of();

  private List<Need<?>> needs = new ArrayList<>(1);
  private @Nullable Entity entity;
  private @Nullable Scene scene;

  public final Entity entity() {
    return requireNonNull(entity, "the component is not in a scene yet");
  }

  protected final <T extends Component> Need<T> need(Class<T> type) {
    Need<T> need = new Need<>(type);
    needs.add(need);
    return need;
  }

  /** Tells the scene that something is placed, posed or lit differently. */
  protected final void moved() {
    if (scene != null) {
      scene.markMoved();
    }
  }

  /** Tells the scene that what is drawn, or in which order, has changed. */
  protected final void restructured() {
    if (scene != null) {
      scene.markRestructured();
    }
  }

  /** Null until the scene is made. */
  final @Nullable Scene scene() {
    return scene;
  }

  final void attach(Scene home, Entity owner) {
    scene = home;
    entity = owner;
    for (Need<?> need : needs) {
      need.meet(this, owner);
    }
    needs = NO_NEEDS;
  }

  /** Another component of the same entity, available once the scene is made. */
  protected static final class Need<T extends Component> {
    private final Class<T> type;
    private @Nullable T found;

    private Need(Class<T> type) {
      this.type = type;
    }

    public T get() {
      return requireNonNull(found, "the component is not in a scene yet");
    }

    private void meet(Component dependent, Entity owner) {
      found = owner.find(type);
      if (found == null) {
        throw new IllegalStateException(
            "The "
                + dependent.getClass().getSimpleName()
                + " of \""
                + owner.name()
                + "\" needs a "
                + type.getSimpleName()
                + ": add one to that entity.");
      }
    }
  }
}
