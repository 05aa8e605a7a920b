package dev.vitrine.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named place in the hierarchy. What it does is up to its components. */
public final class Entity {
  private final String name;
  private final List<Entity> children = new ArrayList<>(0);
  private final List<Component> components = new ArrayList<>(2);
  private @Nullable Entity parent;

  public Entity(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public @Nullable Entity parent() {
    return parent;
  }

  List<Entity> children() {
    return children;
  }

  public Entity addChild(Entity child) {
    child.parent = this;
    children.add(child);
    return this;
  }

  /** Components may be added in any order; their needs are met when the scene is made. */
  public Entity add(Component component) {
    components.add(component);
    return this;
  }

  /**
   * The first component of exactly that class. Asking {@link Class#isInstance} would make TeaVM
   * ship a subtype test for every class in the engine.
   */
  @SuppressWarnings("unchecked")
  public <T extends Component> @Nullable T find(Class<T> type) {
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i).getClass() == type) {
        return (T) components.get(i);
      }
    }
    return null;
  }

  List<Component> components() {
    return components;
  }
}
