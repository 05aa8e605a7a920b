package dev.vitrine.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy of entities whose components have found what they need. Changes are counted, so that
 * a scene in which nothing has changed is never walked again.
 */
public final class Scene {
  private final List<Transform> transforms = new ArrayList<>();
  private final List<MeshRenderer> renderers = new ArrayList<>();
  private final List<LightSource> lights = new ArrayList<>();
  private int poseRevision;
  private int structureRevision;
  private int updatedRevision = -1;

  public Scene(Entity root) {
    // Breadth first, so that parents precede their children and depth costs no stack.
    List<Entity> entities = new ArrayList<>(List.of(root));
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      entities.addAll(entity.children());
      for (Component component : entity.components()) {
        component.attach(this, entity);
        register(entity, component);
      }
    }
    update();
  }

  public List<MeshRenderer> renderers() {
    return renderers;
  }

  public List<LightSource> lights() {
    return lights;
  }

  /** Grows with every change. */
  public int poseRevision() {
    return poseRevision;
  }

  /** Grows when what is drawn, or in which order, changes. */
  public int structureRevision() {
    return structureRevision;
  }

  /** Brings world transforms and visibility up to date. */
  public void update() {
    if (updatedRevision != poseRevision) {
      updatedRevision = poseRevision;
      for (int i = 0; i < transforms.size(); i++) {
        transforms.get(i).update();
      }
    }
  }

  public void markMoved() {
    poseRevision++;
  }

  public void markRestructured() {
    structureRevision++;
    poseRevision++;
  }

  private void register(Entity entity, Component component) {
    if (component instanceof Transform transform) {
      transform.setParent(nearestTransform(entity.parent()));
      transforms.add(transform);
    } else if (component instanceof MeshRenderer renderer) {
      renderers.add(renderer);
    } else if (component instanceof LightSource light) {
      lights.add(light);
    }
  }

  private static @Nullable Transform nearestTransform(@Nullable Entity start) {
    for (Entity entity = start; entity != null; entity = entity.parent()) {
      Transform transform = entity.find(Transform.class);
      if (transform != null) {
        return transform;
      }
    }
    return null;
  }
}
