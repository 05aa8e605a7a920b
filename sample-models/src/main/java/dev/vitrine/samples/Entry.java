package dev.vitrine.samples;

import com.fasterxml.jackson.databind.node.ArrayNode;

/** An object that needs nothing beyond {@link #set}: an accessor, a camera, a light, a skin. */
public final class Entry extends Part<Entry> {
  Entry(ArrayNode siblings) {
    super(siblings);
  }

  @Override
  Entry self() {
    return this;
  }
}
