package dev.vitrine.trace.geometry;

import dev.vitrine.asset.TextureUse;
import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Scheduler;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.gpu.PixelFormat;
import dev.vitrine.gpu.Resource;
import dev.vitrine.gpu.Sampler;
import dev.vitrine.gpu.Texture;
import dev.vitrine.material.Directives;
import dev.vitrine.material.ParameterScope;
import dev.vitrine.material.Parameters;
import dev.vitrine.part.Message;
import dev.vitrine.part.Parts;
import dev.vitrine.snapshot.SentScene;
import dev.vitrine.trace.scene.TracedMaterial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One pose of a scene on the GPU. Until the worker has answered, rays meet nothing in it. */
public final class TracedGeometry implements Resource {
  /** Of the device's budget for textures, for each triangle: some three times what it takes. */
  private static final int BYTES_ALLOWED = 256;

  /** A megabyte. The tables of a million triangles would hold the page for long in one write. */
  private static final int ROWS_A_WRITE = (1 << 20) / Texels.ROW_BYTES;

  private static final List<String> TABLES = List.of("Nodes", "Triangles", "Vertices");

  private final Device device;
  private final ParameterScope scope;
  private final Directives directives;
  private final double[] emitterWeights;
  private final int texCoordSets;
  private final Cancellation cancellation = new Cancellation();
  private final List<Texture> textures = new ArrayList<>();
  private final Task<Task.Done> built;

  /** Starts the worker. */
  public TracedGeometry(
      Device device,
      Parts parts,
      Scheduler scheduler,
      Message sent,
      List<TracedMaterial> materials) {
    Census census = new Census(new SentScene(sent));
    this.device = device;
    this.scope = new ParameterScope(device, new Parameters());
    this.emitterWeights = emitterWeights(materials);
    this.texCoordSets = texCoordSets(materials);
    this.directives =
        new Directives()
            .enable("INSTANCES", census.hasInstances())
            .enable("VERTEX_COLORS", census.hasColors())
            .enable("EMITTERS", !Arrays.equals(emitterWeights, new double[materials.size()]))
            .set("VERTEX_TEXELS", VertexTable.texelsEach(census.hasColors(), texCoordSets))
            .set("TREE_LEVELS", NodeTable.MOST_LEVELS);
    TABLES.forEach(table -> allocate(table, Texels.rowsFor(0)));
    scope.parameters().set("EmitterTotal", 0);
    Message job =
        new Message()
            .with("scene", sent)
            .with("emitterWeights", emitterWeights)
            .with("texCoordSets", texCoordSets)
            .with("mostTriangles", mostTriangles(device));
    this.built =
        parts
            .workers(ScenePacker.PART)
            .run(job, 0, cancellation)
            .then(packed -> upload(packed, scheduler));
  }

  /** Throws a failure if counting shows that a scene is past a limit. */
  public static void requireTraceable(Device device, SentScene scene) {
    new Census(scene).requireWithin(mostTriangles(device));
  }

  /** Whether it serves these materials as well as those that it was made for. */
  public boolean suits(List<TracedMaterial> materials) {
    return texCoordSets(materials) <= texCoordSets
        && Arrays.equals(emitterWeights(materials), emitterWeights);
  }

  public Task<Task.Done> built() {
    return built;
  }

  public Directives directives() {
    return directives;
  }

  public ParameterScope scope() {
    return scope;
  }

  @Override
  public void dispose() {
    cancellation.cancel();
    textures.forEach(Texture::dispose);
    scope.dispose();
  }

  private Task<Task.Done> upload(Message packed, Scheduler scheduler) {
    textures.forEach(Texture::dispose);
    textures.clear();
    List<Runnable> writes = new ArrayList<>();
    for (String table : TABLES) {
      Bytes words = packed.bytes(table);
      int rows = words.length() / Texels.ROW_BYTES;
      Texture texture = allocate(table, rows);
      for (int row = 0; row < rows; row += ROWS_A_WRITE) {
        int first = row;
        int count = Math.min(ROWS_A_WRITE, rows - row);
        Bytes band = words.slice(first * Texels.ROW_BYTES, count * Texels.ROW_BYTES);
        writes.add(() -> texture.writeRows(first, count, band));
      }
    }
    Message emitters = packed.child("emitters");
    scope.parameters().set("EmitterTotal", emitters.real("total"));
    scope.parameters().set("EmitterSlot", emitters.number("slot"));
    scope.parameters().set("EmitterCount", emitters.number("count"));
    return scheduler.forEach(writes.size(), cancellation, at -> writes.get(at).run());
  }

  private Texture allocate(String table, int rows) {
    Texture texture =
        device.createTexture(Texture.Descriptor.flat(PixelFormat.RGBA32UI, Texels.WIDTH, rows));
    textures.add(texture);
    scope.setTexture(table, texture, Sampler.EXACT);
    return texture;
  }

  private static int mostTriangles(Device device) {
    double allowed = device.capabilities().textureBudget() / BYTES_ALLOWED;
    return (int) Math.min(Census.MOST_TRIANGLES, allowed);
  }

  private static double[] emitterWeights(List<TracedMaterial> materials) {
    double[] weights = new double[materials.size()];
    Arrays.setAll(weights, index -> materials.get(index).emitterWeight());
    return weights;
  }

  private static int texCoordSets(List<TracedMaterial> materials) {
    int sets = 1;
    for (TracedMaterial material : materials) {
      for (TextureUse use : material.surface().maps().values()) {
        sets = Math.max(sets, use.texCoord() + 1);
      }
    }
    return sets;
  }
}
