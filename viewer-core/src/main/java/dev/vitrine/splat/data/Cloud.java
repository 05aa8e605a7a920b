package dev.vitrine.splat.data;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.Bytes;
import dev.vitrine.part.Message;
import dev.vitrine.part.SentElements;
import java.util.ArrayList;
import java.util.List;

/** One primitive's splats, as the file holds them. */
public final class Cloud {
  public static final int POSITION = 0;
  public static final int ROTATION = 1;
  public static final int SCALE = 2;
  public static final int OPACITY = 3;

  /** The constant harmonic. The others follow it. */
  public static final int COLOR = 4;

  private final List<Elements> streams = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final List<Span> spanOfStream = new ArrayList<>();
  private final boolean linear;
  private final int first;

  /** The bytes of the first splat that hold one stream, or several that are interleaved. */
  private static final class Span {
    final int view;
    final Elements stream;
    int start;
    int end;

    Span(int view, Elements stream) {
      this.view = view;
      this.stream = stream;
      this.start = stream.offset();
    }
  }

  /** Takes the engine's description, and the place of its first splat among all the model's. */
  public Cloud(Message described, int first) {
    this.linear = described.number("linear") == 1;
    this.first = first;
    for (Message each : described.children("streams")) {
      Elements from = SentElements.in(each);
      Elements stream =
          new Elements(
              from.bytes(),
              each.number("offset"),
              from.stride(),
              from.count(),
              from.components(),
              from.type(),
              from.normalized());
      Span span = spanFor(each.number("view"), stream);
      span.start = Math.min(span.start, stream.offset());
      span.end = Math.max(span.end, stream.offset() + stream.components() * stream.type().size());
      streams.add(stream);
      spanOfStream.add(span);
    }
  }

  public int first() {
    return first;
  }

  public int count() {
    return streams.get(POSITION).count();
  }

  public int degree() {
    return (int) Math.sqrt(streams.size() - COLOR) - 1;
  }

  public boolean isLinear() {
    return linear;
  }

  public Elements stream(int index) {
    return streams.get(index);
  }

  /** Some of the splats, for a {@link Piece} in a worker. No byte is sent twice. */
  public Message describe(int from, int count) {
    List<Message> slices = new ArrayList<>();
    for (Span span : spans) {
      int stride = span.stream.stride();
      Bytes slice =
          span.stream
              .bytes()
              .slice(span.start + from * stride, (count - 1) * stride + span.end - span.start);
      slices.add(new Message().with("data", slice));
    }
    List<Message> layouts = new ArrayList<>();
    for (int i = 0; i < streams.size(); i++) {
      Elements stream = streams.get(i);
      layouts.add(
          new Message()
              .with("span", spans.indexOf(spanOfStream.get(i)))
              .with("offset", stream.offset() - spanOfStream.get(i).start)
              .with("stride", stream.stride())
              .with("components", stream.components())
              .with("type", stream.type().name())
              .with("normalized", stream.normalized() ? 1 : 0));
    }
    return new Message()
        .with("spans", slices)
        .with("streams", layouts)
        .with("from", from)
        .with("count", count)
        .with("whole", count());
  }

  private Span spanFor(int view, Elements stream) {
    for (Span span : spans) {
      if (span.view == view
          && span.stream.stride() == stream.stride()
          && Math.abs(span.start - stream.offset()) < stream.stride()) {
        return span;
      }
    }
    spans.add(new Span(view, stream));
    return spans.get(spans.size() - 1);
  }
}
