package dev.vitrine.scene;

import dev.vitrine.asset.Bounds;
import dev.vitrine.asset.Elements;

/**
 * Draws one part of its entity's mesh as Gaussian splats. The mesh still places, hides and
 * highlights that part, but its shape is only a {@link #setHull hull}.
 */
public final class SplatRenderer extends Component {
  private final Need<MeshRenderer> mesh = need(MeshRenderer.class);
  private final int node;
  private final int part;

  SplatRenderer(int node, int part) {
    this.node = node;
    this.part = part;
  }

  public int node() {
    return node;
  }

  public int part() {
    return part;
  }

  public MeshRenderer mesh() {
    return mesh.get();
  }

  public Shape shape() {
    return mesh().shapes().get(part);
  }

  /** Takes the few points by which the splats are framed and bounded, strays left out. */
  public void setHull(Elements points, Bounds bounds) {
    shape().setHull(points, bounds);
    restructured();
    mesh().changed();
  }
}
