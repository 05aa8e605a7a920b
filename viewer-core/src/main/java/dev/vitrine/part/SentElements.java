package dev.vitrine.part;

import dev.vitrine.asset.Elements;
import dev.vitrine.bytes.ComponentType;

/** A stream of vertices or indices on its way to a worker, in the layout that it has. */
public final class SentElements {
  private SentElements() {}

  public static Message describe(Elements stream) {
    int length =
        (stream.count() - 1) * stream.stride() + stream.components() * stream.type().size();
    return new Message()
        .with("data", stream.bytes().slice(stream.offset(), length))
        .with("stride", stream.stride())
        .with("count", stream.count())
        .with("components", stream.components())
        .with("type", stream.type().name())
        .with("normalized", stream.normalized() ? 1 : 0);
  }

  public static Elements in(Message described) {
    return new Elements(
        described.bytes("data"),
        0,
        described.number("stride"),
        described.number("count"),
        described.number("components"),
        ComponentType.valueOf(described.text("type")),
        described.number("normalized") == 1);
  }
}
