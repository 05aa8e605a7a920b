package dev.vitrine.splat.paint;

import static java.util.Objects.requireNonNull;

import dev.vitrine.async.Cancellation;
import dev.vitrine.async.Task;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.gpu.Device;
import dev.vitrine.paint.PainterContext;
import dev.vitrine.part.Message;
import dev.vitrine.part.Painter;
import dev.vitrine.render.store.SplatStore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps, sorts, draws and picks all of a model's splats, for the engine's {@link SplatStore}. It
 * says that something has changed once when the load ends, and then for each new order.
 */
public final class SplatPainter implements Painter {
  private static final String SHADERS = "splat-shaders";

  private final PainterContext context;
  private final Cancellation life = new Cancellation();
  private @Nullable Loaded splats;
  private Task<Message> loading = new Task<>();

  private record Loaded(Instances instances, Order order, Drawing drawing, Picking picking) {}

  public SplatPainter(PainterContext context) {
    this.context = context;
  }

  @Override
  public Message call(Message request) {
    if (request.has("poses")) {
      splats().instances.pose(request.numbers("poses"));
    }
    switch (request.text("do")) {
      case "load" -> load(request);
      case "draw" -> draw(request);
      case "loaded" -> {
        return loading.result();
      }
      case "cast" -> {
        return new Message().with("hit", splats().picking.cast(request));
      }
      default -> {
        return sort(Eye.in(request)) ? new Message().with("sorted", 1) : new Message();
      }
    }
    return new Message();
  }

  @Override
  public void dispose() {
    life.cancel();
  }

  private void load(Message request) {
    Device device = context.gpu().device();
    Instances instances = new Instances(request, device.capabilities().maxTextureSize());
    Order order = new Order(context.parts(), instances, this::announce);
    life.onCancel(order::dispose);
    Textures textures = new Textures(device, instances);
    life.onCancel(textures::dispose);
    Drawing drawing = new Drawing(context.gpu(), instances, textures);
    life.onCancel(drawing::dispose);
    splats = new Loaded(instances, order, drawing, new Picking(instances));
    Task<Task.Done> linked = context.parts().loadShaders(SHADERS).then(fetched -> drawing.link());
    Task<Message> packed = new Upload(context.parts(), instances, textures, order, life).run();
    loading = packed.then(answer -> linked.map(done -> answer.with("bytes", textures.byteSize())));
    loading.listen(done -> announce(), failure -> announce());
  }

  /** The engine hears in a turn of its own, since work can fail within the call that began it. */
  private void announce() {
    context
        .scheduler()
        .inOwnTurn(this, life)
        .listen(later -> context.onChange().run(), never -> {});
  }

  private boolean sort(Eye eye) {
    Bytes arrived = splats().order.take();
    if (arrived != null) {
      splats().drawing.adopt(arrived, eye);
    }
    return splats().order.follow(eye);
  }

  private void draw(Message request) {
    Projection projection = new Projection(request, splats().order.eye());
    splats().picking.setProjection(projection);
    splats().drawing.draw(projection, request);
  }

  private Loaded splats() {
    return requireNonNull(splats);
  }
}
