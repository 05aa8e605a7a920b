package dev.vitrine.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy of entities whose components have found what they need. Changes are counted and
 * located, so that only what has changed is walked again.
 */
public final class Scene {
  private final List<MeshRenderer> renderers = new ArrayList<>();
  private final List<MeshRenderer> skinned = new ArrayList<>();
  private final List<SplatRenderer> splats = new ArrayList<>();
  private final List<LightSource> lights = new ArrayList<>();
  private final List<Transform> edited = new ArrayList<>();
  private final MeshTree meshes;
  private int poseRevision;
  private int structureRevision;
  private int groupingRevision;
  private int highlightChanges;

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
    meshes = new MeshTree(renderers);
  }

  public List<MeshRenderer> renderers() {
    return renderers;
  }

  /** The {@link #renderers} as they are now, to be searched. */
  public MeshTree meshes() {
    update();
    return meshes;
  }

  /** Of the meshes that show, as they are posed now. To read, until the next change. */
  public Box bounds() {
    return meshes().bounds();
  }

  public List<SplatRenderer> splats() {
    return splats;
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

  /** Grows with every change but that of a highlight, which moves no shadow. */
  public int placementRevision() {
    return poseRevision - highlightChanges;
  }

  /** Grows when the structure changes by more than what is hidden or highlighted. */
  public int groupingRevision() {
    return groupingRevision;
  }

  /** Brings world transforms and visibility up to date, below those that have been edited. */
  public void update() {
    if (edited.isEmpty()) {
      return;
    }
    for (int i = 0; i < edited.size(); i++) {
      edited.get(i).updateFamily();
    }
    edited.clear();
    // A skin's joints may be anywhere.
    for (int i = 0; i < skinned.size(); i++) {
      skinned.get(i).changed();
    }
  }

  public void markMoved() {
    poseRevision++;
  }

  public void markRestructured() {
    groupingRevision++;
    markToggled(false);
  }

  /** Something is hidden or shown, or else has gained or lost its highlight. */
  void markToggled(boolean highlight) {
    highlightChanges += highlight ? 1 : 0;
    structureRevision++;
    poseRevision++;
  }

  void markEdited(Transform transform) {
    edited.add(transform);
  }

  void markChanged(MeshRenderer mesh) {
    meshes.markChanged(mesh, poseRevision);
  }

  private void register(Entity entity, Component component) {
    if (component instanceof Transform transform) {
      transform.setParent(nearestTransform(entity.parent()));
    } else if (component instanceof MeshRenderer renderer) {
      renderer.enrol(renderers.size());
      renderers.add(renderer);
      if (renderer.hasSkeleton()) {
        skinned.add(renderer);
      }
    } else if (component instanceof SplatRenderer renderer) {
      splats.add(renderer);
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
